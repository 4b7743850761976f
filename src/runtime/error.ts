export type TransportErrorCode =
  | 'invalid-type'
  | 'missing-value'
  | 'out-of-range'
  | 'invalid-length'
  | 'invalid-text'
  | 'unknown-variant'
  | 'unknown-field'
  | 'repeated-element'
  | 'constraint'
  | 'invalid-json'
  | 'invalid-varint'
  | 'unexpected-end'
  | 'trailing-bytes'
  | 'invalid-frame'
  | 'crc-mismatch'
  | 'too-deep'
  | 'too-large'
  | 'exception'

export type PathSegment = string | number

export interface TransportErrorDetails {
  code: TransportErrorCode
  reason: string
  path: PathSegment[]
  offset?: number
  cause?: unknown
}

/** Every failure of a codec. */
export class TransportError extends Error {
  override name = 'TransportError' as const
  declare readonly code: TransportErrorCode
  /** The message without the place, as a form would show it beside a field. */
  declare readonly reason: string
  /** Where the fault is in the TypeScript value, such as `['phone', 2, 'number']`. */
  declare readonly path: PathSegment[]
  /** For postcard input, the index of the byte at which reading stopped. */
  declare readonly offset?: number

  constructor(message: string, details: TransportErrorDetails) {
    super(message)
    Object.assign(this, details)
  }

  /** Goes by name, because a library's bundle brings a copy of this class of its own. */
  static override [Symbol.hasInstance](value: unknown): value is TransportError {
    return (value as Error | undefined)?.name === 'TransportError'
  }
}
