import { fail } from '../fault.ts'

/** Elements with no bytes are not bounded by a message's length, so they are counted. */
const MAX_ZERO_SIZED = 1_000_000

export function checkZeroSizedCount(count: number): void {
  if (count > MAX_ZERO_SIZED) fail('too-large', `more than ${MAX_ZERO_SIZED} zero-sized elements`)
}
