import { fail, type Key, mismatch } from './fault.ts'
import { isArrayBuffer, isBytes } from './guards.ts'

// `ignoreBOM` means that a leading U+FEFF is kept as text.
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function decodeUtf8(bytes: Uint8Array, key?: Key, isCopy?: boolean): string {
  try {
    return decoder.decode(bytes)
  } catch {
    // Browsers also refuse valid text that is in shared or resizable memory.
    return isCopy ? fail('invalid-text', 'invalid UTF-8', key) : decodeUtf8(new Uint8Array(bytes), key, true)
  }
}

export const toBytes = (input: unknown, expected: string): Uint8Array =>
  isBytes(input) ? input : isArrayBuffer(input) ? new Uint8Array(input) : mismatch(expected, input)
