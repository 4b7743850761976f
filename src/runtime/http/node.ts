/** Serves a handler from `node:http`, Express or Connect. It goes by their shapes, and imports nothing of Node's. */
import type { Handler } from './handler.ts'

export interface NodeRequest extends AsyncIterable<Uint8Array> {
  readonly method?: string | undefined
  readonly url?: string | undefined
  /** The whole URL, where a framework has taken the mount point off `url`. */
  readonly originalUrl?: string | undefined
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
  readonly socket: object
  readonly complete: boolean
}

export interface NodeResponse {
  statusCode: number
  readonly writableEnded: boolean
  setHeader(name: string, value: string | string[]): unknown
  once(event: 'close', listener: () => void): unknown
  end(body?: Uint8Array): unknown
}

/** Nothing is read until it is asked for, and a body that is cancelled is left where it is. */
function bodyOf(incoming: NodeRequest): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const { done, value } = await (chunks ??= incoming[Symbol.asyncIterator]()).next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}

function requestOf(incoming: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET', originalUrl: target = incoming.url ?? '/' } = incoming
  const url = new URL(
    target.startsWith('/') ? `http${'encrypted' in incoming.socket ? 's' : ''}://localhost${target}` : target,
  )
  // Set apart, so that no `Host` can change the path.
  url.host = String(incoming.headers.host ?? incoming.headers[':authority'] ?? url.host)
  const headers = Object.entries(incoming.headers).flatMap(([name, value = []]) =>
    name.startsWith(':') ? [] : [value].flat().map((text): [string, string] => [name, text]),
  )
  const body = method === 'GET' || method === 'HEAD' ? null : bodyOf(incoming)
  return new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit)
}

export function nodeListener(
  handle: Handler,
): (incoming: NodeRequest, outgoing: NodeResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    const caller = new AbortController()
    outgoing.once('close', () => outgoing.writableEnded || caller.abort())
    let request: Request | undefined
    try {
      request = requestOf(incoming, caller.signal)
      const response = await handle(request)
      const body = new Uint8Array(await response.arrayBuffer())
      outgoing.statusCode = response.status
      response.headers.forEach((value, name) =>
        outgoing.setHeader(name, name === 'set-cookie' ? response.headers.getSetCookie() : value),
      )
      // The connection could only be used again by reading the rest of the request.
      if (!incoming.complete) outgoing.setHeader('connection', 'close')
      outgoing.end(body)
    } catch (error) {
      if (request) console.error(error)
      outgoing.statusCode = request ? 500 : 400
      outgoing.end()
    }
  }
}
