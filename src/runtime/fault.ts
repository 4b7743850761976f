/**
 * Inside a codec a failure travels as a Fault. It gathers its path while the stack unwinds, so valid
 * values pay nothing for paths, and becomes a TransportError in the member that the user called.
 */
import {
  type PathSegment,
  TransportError,
  type TransportErrorCode,
  type TransportErrorDetails,
} from './error.ts'

/** A value's place in its parent. The outermost value has none. */
export type Key = PathSegment | undefined

const MAX_DEPTH = 1000
const MAX_SHOWN = 40

export class Fault {
  declare readonly reason: string
  declare readonly details: TransportErrorDetails

  constructor(reason: string, details: TransportErrorDetails) {
    this.reason = reason
    this.details = details
  }
}

/** The stack can run out within the limit, if a type has many levels to each round of its recursion. */
const faultOf = (reason: string, cause: unknown): Fault =>
  new Fault(reason, {
    code: /call stack|much recursion/.test(reason) ? 'too-deep' : 'exception',
    path: [],
    cause,
  })

/** Puts `key` in front of the path of whatever was thrown. */
export function within(thrown: unknown, key?: Key): Fault {
  const fault = thrown instanceof Fault ? thrown : faultOf(String(thrown), thrown)
  if (key !== undefined) fault.details.path.unshift(key)
  return fault
}

export function fail(code: TransportErrorCode, reason: string, key?: Key): never {
  throw within(new Fault(reason, { code, path: [] }), key)
}

export function mismatch(expected: string, value: unknown, key?: Key): never {
  const got = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
  return fail(value === undefined ? 'missing-value' : 'invalid-type', `expected ${expected}, got ${got}`, key)
}

/** Input as it may stand in a message: quoted, and not without end. */
export const quote = (text: string): string => JSON.stringify(text.slice(0, MAX_SHOWN))

/** Counts one more level of a recursive type. */
export const descend = (depth = 0): number =>
  depth < MAX_DEPTH ? depth + 1 : fail('too-deep', `nested more than ${MAX_DEPTH} deep`)

const showSegment = (segment: PathSegment, index: number): string =>
  index > MAX_SHOWN
    ? ''
    : index === MAX_SHOWN
      ? '…'
      : typeof segment === 'number'
        ? `[${segment}]`
        : /^(?!\d)\w+$/.test(segment)
          ? `.${segment}`
          : `[${quote(segment)}]`

/** `name` is the type whose member was called. */
export function toError(name: string, thrown: unknown): TransportError {
  const { reason, details } = within(thrown)
  return new TransportError(`${name}${details.path.map(showSegment).join('')}: ${reason}`, details)
}

export function run<Input, Output>(name: string, step: (input: Input) => Output, input: Input): Output {
  try {
    return step(input)
  } catch (thrown) {
    throw toError(name, thrown)
  }
}
