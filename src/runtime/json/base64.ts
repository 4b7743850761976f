/** Standard base64 with padding. Only the one spelling that an encoder writes is read, as in Rust. */
import { fail, type Key } from '../fault.ts'
import { decodeUtf8 } from '../utf8.ts'

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const PADDING = 61

export function toBase64(bytes: Uint8Array): string {
  const text = new Uint8Array(Math.ceil(bytes.length / 3) * 4)
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const group = (bytes[from]! << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0)
    for (let shift = 18; shift >= 0; shift -= 6) text[to++] = ALPHABET.charCodeAt((group >> shift) & 63)
  }
  return decodeUtf8(text.fill(PADDING, Math.ceil((bytes.length * 4) / 3)))
}

export function fromBase64(text: string, key?: Key): Uint8Array {
  let binary: string | undefined
  try {
    binary = atob(text)
  } catch {}
  // `atob` forgives white space, missing padding and stray bits in the last group.
  const canonical =
    binary !== undefined &&
    text.length === Math.ceil(binary.length / 3) * 4 &&
    text.endsWith(btoa(binary.slice(binary.length - (binary.length % 3))))
  if (!canonical) return fail('invalid-text', 'invalid base64', key)
  const bytes = new Uint8Array(binary!.length)
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary!.charCodeAt(index)
  return bytes
}
