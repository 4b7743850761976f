/** Each check returns its value, or fails at `key`. */
import { fail, type Key, mismatch, quote } from './fault.ts'
import { isBigInt, isBytes, isChar, isDict, isF32, isInteger, isMap, isObject, isString } from './guards.ts'

export function checkString(value: unknown, key?: Key): string {
  if (isString(value)) return value
  return typeof value === 'string'
    ? fail('invalid-text', 'lone surrogate', key)
    : mismatch('string', value, key)
}

export const checkChar = (value: unknown, key?: Key): string =>
  isChar(value)
    ? value
    : fail('invalid-length', `expected one character, got ${quote(checkString(value, key))}`, key)

export const checkBool = (value: unknown, key?: Key): boolean =>
  typeof value === 'boolean' ? value : mismatch('boolean', value, key)

export const checkUnit = (value: unknown, key?: Key): null =>
  value === null ? value : mismatch('null', value, key)

export const checkNumber = (value: unknown, key?: Key): number =>
  typeof value === 'number' ? value : mismatch('number', value, key)

export const outOfRange = (
  value: number | bigint,
  min: number | bigint,
  max: number | bigint,
  key?: Key,
): never => fail('out-of-range', `expected an integer from ${min} to ${max}, got ${value}`, key)

/** Adding 0 turns -0, which no integer type has, into 0. */
export const checkInteger = (value: unknown, min: number, max: number, key?: Key): number =>
  isInteger(value, min, max) ? value + 0 : outOfRange(checkNumber(value, key), min, max, key)

export function checkBigInt(value: unknown, min: bigint, max: bigint, key?: Key): bigint {
  if (isBigInt(value, min, max)) return value
  return typeof value === 'bigint' ? outOfRange(value, min, max, key) : mismatch('bigint', value, key)
}

export const checkF32 = (value: unknown, key?: Key): number =>
  isF32(value)
    ? Math.fround(value)
    : fail('out-of-range', `${checkNumber(value, key)} is too large for an f32`, key)

export const checkBytes = (value: unknown, key?: Key): Uint8Array =>
  isBytes(value) ? value : mismatch('Uint8Array', value, key)

export const checkObject = (value: unknown): Record<string, unknown> =>
  isObject(value) ? value : mismatch('object', value)

export const checkList = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : mismatch('array', value)

export function checkTuple(value: unknown, length: number, key?: Key): unknown[] {
  if (!Array.isArray(value)) return mismatch('array', value, key)
  if (value.length !== length) fail('invalid-length', `expected ${length} elements, got ${value.length}`, key)
  return value
}

export const checkMap = (value: unknown): Map<unknown, unknown> =>
  isMap(value) ? value : mismatch('Map', value)

export function dictKeys(value: unknown): string[] {
  const names = Object.keys(isDict(value) ? value : mismatch('plain object', value))
  for (const name of names) checkString(name, name)
  return names
}

export function unknownVariant(name: unknown, key?: Key): never {
  return typeof name === 'string'
    ? fail('unknown-variant', `unknown variant ${quote(name)}`, key)
    : mismatch('string', name, key)
}

export function enumIndex(value: unknown, values: readonly unknown[], key?: Key): number {
  const index = values.indexOf(value)
  return index < 0 ? unknownVariant(value, key) : index
}
