/** An answer whose status is not a success. A client throws it, and a handler throws it to give that answer. */
export class HttpError<Status extends number = number, Body = unknown> extends Error {
  override name = 'HttpError' as const
  declare readonly status: Status
  /** Of its declared type where `isError` says so. Otherwise the answer's JSON, or else its text. */
  declare readonly body: Body
  /** On a client, the answer, for its headers. Its body has been read. */
  declare readonly response: Response | undefined

  constructor(status: Status, body?: Body, options: { message?: string; response?: Response } = {}) {
    super(options.message ?? `HTTP ${status}`)
    Object.assign(this, { status, body })
    Object.defineProperty(this, 'response', { value: options.response })
  }

  /** Goes by shape, because a generated package brings a copy of this class of its own. */
  static override [Symbol.hasInstance](value: unknown): value is HttpError {
    return (
      (value as Error | undefined)?.name === 'HttpError' &&
      'status' in (value as Error) &&
      'body' in (value as Error)
    )
  }
}
