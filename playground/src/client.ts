import { Contacts } from '../contacts.transport.toml'
import type { Format } from './state.ts'

export interface Exchange {
  request: string
  status: number
  type: string
  sent: number
  received: number
}

/** The generated client, with a `fetch` that tells `onExchange` what went over the wire. */
export function createClient(format: Format, onExchange: (exchange: Exchange) => void) {
  async function measured(url: string, init: RequestInit): Promise<Response> {
    const response = await fetch(url, init)
    onExchange({
      request: `${init.method} ${url}`,
      status: response.status,
      type: response.headers.get('content-type') ?? new Headers(init.headers).get('accept')!,
      sent: (await new Response(init.body).blob()).size,
      received: (await response.clone().blob()).size,
    })
    return response
  }
  return Contacts.client({ format, fetch: measured })
}
