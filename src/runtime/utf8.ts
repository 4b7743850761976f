import { fail, type Key, mismatch } from './fault.ts'

// `ignoreBOM` means that a leading U+FEFF is kept as text.
export const decoder: { decode(bytes: Uint8Array): string } = /* @__PURE__ */ new TextDecoder('utf-8', {
  fatal: true,
  ignoreBOM: true,
})

export function decodeUtf8(bytes: Uint8Array, key?: Key): string {
  try {
    return decoder.decode(bytes)
  } catch {
    return fail('invalid-text', 'invalid UTF-8', key)
  }
}

/** A view of a buffer, or a copy of a Uint8Array, from any realm. */
export const toBytes = (input: unknown): Uint8Array =>
  /Uint8Array|ArrayBuffer/.test({}.toString.call(input))
    ? new Uint8Array(input as ArrayBuffer)
    : mismatch('bytes', input)
