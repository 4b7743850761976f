import fc from 'fast-check'
import { text } from './shapes.js'

/** Integers of every magnitude, and the neighbours of each power of two. */
function integer(min, max) {
  const bits = fc.bigInt(0n, BigInt(max.toString(2).length))
  const anyMagnitude = fc.tuple(fc.bigInt(min, max), bits).map(([n, shift]) => n >> shift)
  const nearPower = fc
    .tuple(fc.constantFrom(1n, -1n), bits, fc.bigInt(-1n, 1n))
    .map(([sign, power, step]) => sign * 2n ** power + step)
    .filter((n) => n >= min && n <= max)
  return fc.oneof(fc.constantFrom(min, max, 0n), anyMagnitude, anyMagnitude, nearPower, nearPower)
}

const unsigned = (bits) => integer(0n, 2n ** bits - 1n)
const signed = (bits) => integer(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n)
const double = fc.oneof(
  fc.double(),
  fc.integer().map((n) => n / 100),
)

export const scalars = {
  Text: text,
  Char: fc.oneof(
    ...['binary', 'binary-ascii'].map((unit) => fc.string({ unit, minLength: 1, maxLength: 1 })),
  ),
  Bool: fc.boolean(),
  Int: integer(1n - 2n ** 53n, 2n ** 53n - 1n).map(Number),
  Float: double,
  F64: double,
  F32: fc.oneof(fc.float(), double.map(Math.fround)),
  U8: unsigned(8n).map(Number),
  U16: unsigned(16n).map(Number),
  U32: unsigned(32n).map(Number),
  U64: unsigned(64n),
  U128: unsigned(128n),
  I8: signed(8n).map(Number),
  I16: signed(16n).map(Number),
  I32: signed(32n).map(Number),
  I64: signed(64n),
  I128: signed(128n),
  Bytes: fc.uint8Array({ maxLength: 200, size: 'max' }),
  Unit: fc.constant(null),
}
