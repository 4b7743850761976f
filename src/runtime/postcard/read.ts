/** The cursor that postcard is read through. A reader that fails leaves it at the start of its value. */
import { checkChar, outOfRange } from '../checks.ts'
import { fail, type Key, toError, within } from '../fault.ts'
import { decodeUtf8, toBytes } from '../utf8.ts'
import { floatBytes, floatView } from './floats.ts'
import { checkZeroSizedCount } from './limits.ts'

// `var` spares every access the check that a `let` has been initialised.
var input: Uint8Array = /* @__PURE__ */ new Uint8Array(0)
var at = 0
var zeroSized = 0

function decode<T>(name: string, read: () => T, bytes: unknown): T {
  // A user's conversion may start another decode in the middle of this one.
  const outerInput = input
  const outerAt = at
  const outerZeroSized = zeroSized
  at = zeroSized = 0
  try {
    input = toBytes(bytes, 'Uint8Array or ArrayBuffer')
    return read()
  } catch (thrown) {
    const fault = within(thrown)
    fault.details.offset = at
    throw toError(name, fault)
  } finally {
    input = outerInput
    at = outerAt
    zeroSized = outerZeroSized
  }
}

export const decodePostcard = <T>(name: string, read: () => T, bytes: unknown): T =>
  decode(
    name,
    () => {
      const value = read()
      return at < input.length ? fail('trailing-bytes', `${input.length - at} bytes left over`) : value
    },
    bytes,
  )

export const takePostcard = <T>(
  name: string,
  read: () => T,
  bytes: unknown,
): { value: T; rest: Uint8Array } => decode(name, () => ({ value: read(), rest: input.subarray(at) }), bytes)

const endedEarly = (key?: Key): never => fail('unexpected-end', 'unexpected end of input', key)

export const readU8 = (key?: Key): number => (at < input.length ? input[at++]! : endedEarly(key))

export const readI8 = (key?: Key): number => (readU8(key) << 24) >> 24

/** A bool, or the tag of an option. */
export function readBool(key?: Key): boolean {
  const byte = readU8(key)
  if (byte > 1) {
    at--
    fail('invalid-type', `expected byte 0 or 1, got ${byte}`, key)
  }
  return byte === 1
}

/** Where the varint at the cursor ends, once it is known to fit `bits`. Padding with zeros is allowed. */
function varintEnd(bits: number, key?: Key): number {
  for (let end = at, left = bits; end < input.length; left -= 7) {
    const byte = input[end++]!
    if (left < 7 && byte >> left) fail('invalid-varint', `varint does not fit ${bits} bits`, key)
    if (byte < 128) return end
  }
  return endedEarly(key)
}

/** The number in the seven-bit groups from `start` to `end`. Past 2^53 it is not exact. */
function groups(start: number, end: number): number {
  let value = 0
  while (end > start) value = value * 128 + (input[--end]! & 127)
  return value
}

export function readVarint(bits: number, key?: Key): number {
  if (at < input.length && input[at]! < 128) return input[at++]!
  return groups(at, (at = varintEnd(bits, key)))
}

export function readZigzag(bits: number, key?: Key): number {
  const end = varintEnd(bits, key)
  // The sign is taken off first, because with it a safe integer has 54 bits.
  const first = input[at]!
  const magnitude = groups(at + 1, end) * 64 + ((first & 127) >> 1)
  const value = first & 1 ? -magnitude - 1 : magnitude
  if (!Number.isSafeInteger(value)) outOfRange(value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, key)
  at = end
  return value
}

export function readBigVarint(bits: number, key?: Key): bigint {
  const start = at
  let end = (at = varintEnd(bits, key))
  // Seven groups at a time are exact in a double.
  let from = end - 1 - ((end - 1 - start) % 7)
  let value = BigInt(groups(from, end))
  while (from > start) {
    end = from
    from -= 7
    value = (value << 49n) | BigInt(groups(from, end))
  }
  return value
}

export function readBigZigzag(bits: number, key?: Key): bigint {
  const zigzag = readBigVarint(bits, key)
  return (zigzag >> 1n) ^ -(zigzag & 1n)
}

function readFloatBytes(size: number, key?: Key): DataView {
  if (at + size > input.length) endedEarly(key)
  for (let index = 0; index < size; index++) floatBytes[index] = input[at + index]!
  at += size
  return floatView
}

export const readF32 = (key?: Key): number => readFloatBytes(4, key).getFloat32(0, true)

export const readF64 = (key?: Key): number => readFloatBytes(8, key).getFloat64(0, true)

/** The length of something whose elements take a byte or more each. */
export function readLength(key?: Key): number {
  const start = at
  const length = readVarint(64, key)
  if (length > input.length - at) {
    at = start
    fail('unexpected-end', `length ${length} goes past the end of input`, key)
  }
  return length
}

export function readZeroSized(length: number): number {
  checkZeroSizedCount((zeroSized += length))
  return length
}

/** Nested lists could each claim the whole input, so a long one earns its memory element by element. */
export const newList = (length: number): unknown[] => new Array(length < 1024 ? length : 1024)

export function readVariant(count: number, key?: Key): number {
  const start = at
  const index = readVarint(32, key)
  if (index >= count) {
    at = start
    fail('unknown-variant', `unknown variant index ${index}`, key)
  }
  return index
}

export function readBytes(key?: Key): Uint8Array {
  const length = readLength(key)
  // Not `slice`, which on a Node Buffer is a view.
  return new Uint8Array(input.subarray(at, (at += length)))
}

/** Up to here, putting a string together by hand beats a call into the engine's decoder. */
const MAX_SHORT_STRING = 24

export function readString(key?: Key): string {
  const length = readLength(key)
  const end = at + length
  const text =
    (length <= MAX_SHORT_STRING ? ascii(at, end) : undefined) ?? decodeUtf8(input.subarray(at, end), key)
  at = end
  return text
}

function ascii(start: number, end: number): string | undefined {
  const codes = new Array<number>(end - start)
  for (let index = start; index < end; index++) {
    if ((codes[index - start] = input[index]!) > 127) return undefined
  }
  return String.fromCharCode(...codes)
}

export const readChar = (key?: Key): string => checkChar(readString(key), key)
