/** The strings that have a format of their own. */
import { checkString } from './checks.ts'
import { fail, type Key, quote } from './fault.ts'

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const DATE = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])/
/** Second 60 is a leap second. RFC 3339 allows the space, and chrono reads it. */
const TIME = /^.{10}[T ]([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(Z|[-+]([01]\d|2[0-3]):[0-5]\d)$/i

function startsWithDate(text: string): boolean {
  if (!DATE.test(text)) return false
  const day = +text.slice(8, 10)
  // The calendar repeats every 400 years, and `Date` takes the first hundred for the 1900s.
  return (
    day <= 28 || new Date(Date.UTC(+text.slice(0, 4) + 400, +text.slice(5, 7) - 1, day)).getUTCDate() === day
  )
}

export const isUuid = (value: unknown): value is string => typeof value === 'string' && UUID.test(value)

export const isDate = (value: unknown): value is string =>
  typeof value === 'string' && value.length === 10 && startsWithDate(value)

export const isDateTime = (value: unknown): value is string =>
  typeof value === 'string' && TIME.test(value) && startsWithDate(value)

const malformed = (expected: string, value: unknown, key?: Key): never =>
  fail('invalid-text', `expected ${expected}, got ${quote(checkString(value, key))}`, key)

export const checkUuid = (value: unknown, key?: Key): string =>
  isUuid(value) ? value.toLowerCase() : malformed('a hyphenated UUID', value, key)

export const checkDate = (value: unknown, key?: Key): string =>
  isDate(value) ? value : malformed('a date such as 2024-12-31', value, key)

export const checkDateTime = (value: unknown, key?: Key): string =>
  isDateTime(value) ? value : malformed('an RFC 3339 time such as 2024-12-31T23:59:00Z', value, key)
