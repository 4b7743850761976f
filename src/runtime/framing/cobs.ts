/** Consistent Overhead Byte Stuffing, which rids bytes of zeros so that a zero can end a frame. */
import { frameError } from './error.ts'

/** The code of a block of 254 bytes, which stands for no zero. */
const FULL_BLOCK = 255

/** The bytes with their zeros stuffed and a zero at the end, as `postcard::to_allocvec_cobs` writes them. */
export function encodeCobs(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const frame = new Uint8Array(bytes.length + Math.floor(bytes.length / (FULL_BLOCK - 1)) + 2)
  let codeAt = 0
  let end = 1
  for (const byte of bytes) {
    if (byte !== 0) frame[end++] = byte
    if (byte === 0 || end - codeAt === FULL_BLOCK) {
      frame[codeAt] = end - codeAt
      codeAt = end++
    }
  }
  frame[codeAt] = end - codeAt
  return end + 1 < frame.length ? frame.slice(0, end + 1) : frame
}

/** The bytes in one frame, which may come with or without the zero at its end. */
export function decodeCobs(frame: Uint8Array): Uint8Array<ArrayBuffer> {
  const end = frame.at(-1) === 0 ? frame.length - 1 : frame.length
  const broken = (reason: string, offset: number): Error => frameError('invalid-frame', reason, { offset })
  if (end === 0) throw broken('it is empty', 0)
  const zero = frame.indexOf(0)
  if (zero >= 0 && zero < end) throw broken('it has a zero before its end', zero)

  const bytes = new Uint8Array(end - 1)
  let length = 0
  for (let at = 0; at < end;) {
    const code = frame[at]!
    const next = at + code
    if (next > end) throw broken('a COBS block goes past its end', at)
    while (++at < next) bytes[length++] = frame[at]!
    if (code < FULL_BLOCK && at < end) length++
  }
  return length < bytes.length ? bytes.slice(0, length) : bytes
}
