/** The scratch buffer that postcard is written through. A result is a copy of its part of it. */
import { checkBytes, checkString } from '../checks.ts'
import { type Key, toError } from '../fault.ts'
import { floatBytes, floatView } from './floats.ts'
import { checkZeroSizedCount } from './limits.ts'

const INITIAL_SIZE = 4096
/** A buffer that has grown past this is let go when its message is done. */
const MAX_KEPT_SIZE = 1 << 20

// `var` spares every access the check that a `let` has been initialised.
var output = /* @__PURE__ */ new Uint8Array(INITIAL_SIZE)
var at = 0
var zeroSized = 0

export function encodePostcard(
  name: string,
  write: (value: unknown) => void,
  value: unknown,
): Uint8Array<ArrayBuffer> {
  // A getter may start another encode in the middle of this one. That one borrows the space behind.
  const start = at
  const outerZeroSized = zeroSized
  zeroSized = 0
  try {
    write(value)
    return output.slice(start, at)
  } catch (thrown) {
    throw toError(name, thrown)
  } finally {
    at = start
    zeroSized = outerZeroSized
    if (start === 0 && output.length > MAX_KEPT_SIZE) output = new Uint8Array(INITIAL_SIZE)
  }
}

function reserve(size: number): void {
  if (at + size > output.length) grow(size)
}

function grow(size: number): void {
  const written = output.subarray(0, at)
  output = new Uint8Array(Math.max(at + size, output.length * 2))
  output.set(written)
}

export function writeByte(value: number): void {
  reserve(1)
  output[at++] = value
}

/** A bool, or the tag of an option. */
export function writeBool(value: boolean): boolean {
  writeByte(value ? 1 : 0)
  return value
}

export function writeVarint(value: number): void {
  reserve(8)
  // Shifts work on 32 bits only.
  for (; value > 0x7fffffff; value = Math.floor(value / 128)) output[at++] = value | 128
  for (; value > 127; value >>= 7) output[at++] = value | 128
  output[at++] = value
}

export function writeZigzag(value: number): void {
  const magnitude = value < 0 ? -value - 1 : value
  // The first group is made apart, because with its sign a safe integer has 54 bits.
  writeByte(((magnitude & 63) << 1) | (value < 0 ? 1 : 0) | (magnitude > 63 ? 128 : 0))
  if (magnitude > 63) writeVarint(Math.floor(magnitude / 64))
}

export function writeBigVarint(value: bigint): void {
  for (; value > 0x1fffffffffffffn; value >>= 28n) {
    const low = Number(value & 0xfffffffn)
    for (let shift = 0; shift < 28; shift += 7) writeByte((low >> shift) | 128)
  }
  writeVarint(Number(value))
}

export function writeBigZigzag(value: bigint): void {
  writeBigVarint(value < 0n ? ~(value << 1n) : value << 1n)
}

function writeFloatBytes(size: number): void {
  reserve(size)
  for (let index = 0; index < size; index++) output[at + index] = floatBytes[index]!
  at += size
}

export function writeF32(value: number): void {
  floatView.setFloat32(0, value, true)
  writeFloatBytes(4)
}

export function writeF64(value: number): void {
  floatView.setFloat64(0, value, true)
  writeFloatBytes(8)
}

export function writeZeroSized(length: number): void {
  checkZeroSizedCount((zeroSized += length))
}

export function writeBytes(value: unknown, key?: Key): void {
  const bytes = checkBytes(value, key)
  writeVarint(bytes.length)
  reserve(bytes.length)
  output.set(bytes, at)
  at += bytes.length
}

const encoder = /* @__PURE__ */ new TextEncoder()

/** At three bytes a character, the length of such a string still takes one byte. */
const MAX_SHORT_STRING = 42

export function writeString(value: unknown, key?: Key): void {
  if (typeof value !== 'string' || value.length > MAX_SHORT_STRING)
    return writeLongString(checkString(value, key))
  reserve(128)
  const bytes = output
  let end = at + 1
  for (let index = 0; index < value.length; index++) {
    let code = value.charCodeAt(index)
    if (code < 0x80) {
      bytes[end++] = code
      continue
    }
    if (code < 0x800) {
      bytes[end++] = 0xc0 | (code >> 6)
    } else {
      if (code >> 11 === 0xd800 >> 11) {
        code = value.codePointAt(index++)!
        if (code < 0x10000) checkString(value, key)
        bytes[end++] = 0xf0 | (code >> 18)
        bytes[end++] = 0x80 | ((code >> 12) & 63)
      } else {
        bytes[end++] = 0xe0 | (code >> 12)
      }
      bytes[end++] = 0x80 | ((code >> 6) & 63)
    }
    bytes[end++] = 0x80 | (code & 63)
  }
  bytes[at] = end - at - 1
  at = end
}

const varintSize = (value: number): number => Math.ceil((32 - Math.clz32(value)) / 7)

function writeLongString(text: string): void {
  reserve(text.length * 3 + 16)
  // The text goes where it belongs if it is ASCII, and is moved if its length needs more room.
  const guess = at + varintSize(text.length)
  const { written } = encoder.encodeInto(text, output.subarray(guess))
  const start = at + varintSize(written)
  if (start > guess) output.copyWithin(start, guess, guess + written)
  writeVarint(written)
  at += written
}
