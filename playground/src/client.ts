import type { Codec } from 'vite-plugin-transport/runtime'
import { AddressBook, Contact, Entry } from '../contacts.transport.toml'
import { type Format, MEDIA_TYPES } from './formats.ts'

export interface Exchange {
  request: string
  status: number
  type: string
  sent: number
  received: number
}

/** Calls the dev server in one format, and tells `onExchange` what went over the wire. */
export function createClient(format: Format, onExchange: (exchange: Exchange) => void) {
  const type = MEDIA_TYPES[format]

  const encode = (contact: Contact) =>
    format === 'json' ? new TextEncoder().encode(Contact.toJson(contact)) : Contact.toPostcard(contact)

  const decode = <T, Input>(codec: Codec<T, Input>, bytes: ArrayBuffer): T =>
    format === 'json' ? codec.fromJson(bytes) : codec.fromPostcard(bytes)

  async function call(method: string, id?: number, contact?: Contact): Promise<ArrayBuffer> {
    const url = id === undefined ? '/api/contacts' : `/api/contacts/${id}`
    const body = contact && encode(contact)
    const headers = { accept: type, ...(body && { 'content-type': type }) }
    const response = await fetch(url, { method, headers, body })
    const bytes = await response.arrayBuffer()
    const { status } = response
    onExchange({
      request: `${method} ${url}`,
      status,
      type,
      sent: body?.length ?? 0,
      received: bytes.byteLength,
    })
    if (!response.ok) throw new Error(new TextDecoder().decode(bytes))
    return bytes
  }

  return {
    list: async () => decode(AddressBook, await call('GET')),
    add: async (contact: Contact) => decode(Entry, await call('POST', undefined, contact)),
    update: async (id: number, contact: Contact) => decode(Entry, await call('PUT', id, contact)),
    remove: async (id: number) => void (await call('DELETE', id)),
  }
}
