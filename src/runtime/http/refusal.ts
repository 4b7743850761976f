import type { PathSegment } from '../error.ts'

/** An answer that the handler gives by itself. Thrown on the way in, before the user's code runs. */
export class Refusal {
  readonly response: Response

  constructor(
    status: number,
    code: string,
    message: string,
    more: { path?: PathSegment[]; allow?: string } = {},
  ) {
    const headers = { 'content-type': 'application/json', ...(more.allow && { allow: more.allow }) }
    this.response = new Response(JSON.stringify({ code, message, path: more.path }), { status, headers })
  }
}
