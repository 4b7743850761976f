/** The types that postcard carries as something simpler. */
import { outOfRange } from '../checks.ts'
import { fail, type Key, within } from '../fault.ts'
import { checkUuid } from '../formats.ts'
import { formatAny, parseAny } from '../json/any.ts'
import { stringify } from '../json/encode.ts'
import { parseJsonExact } from '../json/parse-exact.ts'
import { readLength, readString, readU8 } from './read.ts'
import { writeByte, writeString } from './write.ts'

const UUID_BYTES = 16
const HEX = '0123456789abcdef'

export function readUuid(key?: Key): string {
  const length = readLength(key)
  if (length !== UUID_BYTES) fail('invalid-length', `expected the 16 bytes of a UUID, got ${length}`, key)
  const codes: number[] = []
  for (let index = 0; index < UUID_BYTES; index++) {
    if (index >= 4 && index <= 10 && index % 2 === 0) codes.push(45)
    const byte = readU8(key)
    codes.push(HEX.charCodeAt(byte >> 4), HEX.charCodeAt(byte & 15))
  }
  return String.fromCharCode(...codes)
}

const nibble = (code: number): number => (code & 15) + (code >> 6) * 9

export function writeUuid(value: unknown, key?: Key): void {
  const text = checkUuid(value, key)
  writeByte(UUID_BYTES)
  for (let index = 0; index < text.length; index += 2) {
    if (text[index] === '-') index++
    writeByte((nibble(text.charCodeAt(index)) << 4) | nibble(text.charCodeAt(index + 1)))
  }
}

export function readAny(key?: Key): unknown {
  try {
    return parseAny(parseJsonExact(readString()))
  } catch (thrown) {
    throw within(thrown, key)
  }
}

export function writeAny(value: unknown, key?: Key): void {
  writeString(stringify((any) => formatAny(any, key), value))
}

/** Up to 32 bits. */
export function readFixed(bits: number, signed: boolean, key?: Key): number {
  let value = 0
  for (let shift = 0; shift < bits; shift += 8) value |= readU8(key) << shift
  return signed ? (value << (32 - bits)) >> (32 - bits) : value >>> 0
}

export function writeFixed(value: number, bits: number): void {
  for (let shift = 0; shift < bits; shift += 8) writeByte(value >> shift)
}

export function readBigFixed(bits: number, signed: boolean, key?: Key): bigint {
  let value = 0n
  for (let shift = 0n; shift < bits; shift += 32n) value |= BigInt(readFixed(32, false, key)) << shift
  return signed ? BigInt.asIntN(bits, value) : value
}

export function writeBigFixed(value: bigint, bits: number): void {
  for (let shift = 0n; shift < bits; shift += 32n) writeFixed(Number((value >> shift) & 0xffffffffn), 32)
}

export function readFixedInt(key?: Key): number {
  const value = readBigFixed(64, true, key)
  const { MIN_SAFE_INTEGER: min, MAX_SAFE_INTEGER: max } = Number
  return value >= min && value <= max ? Number(value) : outOfRange(value, min, max, key)
}
