/** The routes under /api/contacts. `Content-Type` and `Accept` choose between JSON and postcard. */
import type { IncomingMessage } from 'node:http'
import { type Codec, TransportError } from 'vite-plugin-transport/runtime'
import { AddressBook, Contact, Entry, type Stored } from '../contacts.transport.toml'
import { MEDIA_TYPES } from '../src/formats.ts'
import type { Store } from './store.ts'

export interface Reply {
  status: number
  type?: string
  body?: string | Uint8Array
}

export function handle(store: Store, request: IncomingMessage, body: Uint8Array): Reply {
  const { contacts } = store
  const send = <T, Input>(status: number, codec: Codec<T, Input>, value: Input): Reply =>
    request.headers.accept?.includes(MEDIA_TYPES.postcard)
      ? { status, type: MEDIA_TYPES.postcard, body: codec.toPostcard(value) }
      : { status, type: MEDIA_TYPES.json, body: codec.toJson(value) }

  function save(existing?: number): Reply {
    const type = request.headers['content-type']?.split(';')[0]
    if (type !== MEDIA_TYPES.json && type !== MEDIA_TYPES.postcard) {
      return { status: 415, body: `Send ${MEDIA_TYPES.json} or ${MEDIA_TYPES.postcard}.` }
    }
    try {
      const contact = type === MEDIA_TYPES.json ? Contact.fromJson(body) : Contact.fromPostcard(body)
      const id = existing ?? store.nextId()
      contacts.set(id, Contact.toJsonValue(contact))
      return send(existing ? 200 : 201, Entry, { id, stored: { tag: 'Current', value: contact } })
    } catch (error) {
      if (error instanceof TransportError) return { status: 400, body: error.message }
      throw error
    }
  }

  const path = request.url!.split('?')[0]!.slice(1)
  const id = Number(path)
  if (path && !contacts.has(id)) return { status: 404, body: 'There is no such contact.' }

  switch (`${request.method} ${path ? '/{id}' : '/'}`) {
    case 'GET /': {
      const book = Array.from(contacts, ([id, json]) => ({ id, stored: read(json) }))
      return send(200, AddressBook, book)
    }
    case 'POST /':
      return save()
    case 'PUT /{id}':
      return save(id)
    case 'DELETE /{id}':
      contacts.delete(id)
      return { status: 204 }
    default:
      return { status: 405, body: `${request.method} is not allowed here.` }
  }
}

/** A contact that the schema has outgrown is handed over as it is, for the page to mend. */
function read(json: unknown): Stored {
  try {
    return { tag: 'Current', value: Contact.fromJsonValue(json) }
  } catch (error) {
    if (!(error instanceof TransportError)) throw error
    return { tag: 'Outdated', value: { json: JSON.stringify(json), problem: error.message } }
  }
}
