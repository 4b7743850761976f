/** Whether a value is of a type. `is` is made of these, and the checks of the other members rest on them. */

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

export const isString = (value: unknown): value is string =>
  // With the `u` flag a whole pair is one code point, so the pattern finds only halves that stand alone.
  typeof value === 'string' &&
  ((value as { isWellFormed?(): boolean }).isWellFormed?.() ?? !/\p{Cs}/u.test(value))

export const isChar = (value: unknown): value is string =>
  typeof value === 'string' && /^\P{Cs}$/u.test(value)

export const isInteger = (value: unknown, min: number, max: number): value is number =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max

export const isBigInt = (value: unknown, min: bigint, max: bigint): value is bigint =>
  typeof value === 'bigint' && value >= min && value <= max

export const isF32 = (value: unknown): value is number =>
  typeof value === 'number' && (Number.isFinite(Math.fround(value)) || !Number.isFinite(value))

// Each falls back on the tag, because `instanceof` does not know the classes of another realm.
export const isBytes = (value: unknown): value is Uint8Array =>
  value instanceof Uint8Array || (ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array')

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map || tagOf(value) === 'Map'

export const isSet = (value: unknown): value is Set<unknown> => value instanceof Set || tagOf(value) === 'Set'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A Map or a Date would pass for an empty dict, and its content be lost. */
export const isDict = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && (Object.getPrototypeOf(value) === Object.prototype || tagOf(value) === 'Object')

export function holds(test: (value: unknown) => boolean, value: unknown): boolean {
  try {
    return test(value)
  } catch {
    return false
  }
}
