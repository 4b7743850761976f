/** The server's side of the Contacts service. Routing, checking and the choice of format are generated. */
import { type Handler, HttpError, TransportError } from 'vite-plugin-transport/runtime'
import { Contact, Contacts, type Entry, type NotFound, type Stored } from '../contacts.transport.toml'
import type { Store } from './store.ts'

export function createHandler(store: Store): Handler {
  const { contacts } = store

  function existing(id: number): number {
    if (!contacts.has(id)) throw new HttpError(404, { id } satisfies NotFound)
    return id
  }

  function save(id: number, contact: Contact): Entry {
    contacts.set(id, Contact.toJsonValue(contact))
    return { id, stored: { tag: 'Current', value: contact } }
  }

  return Contacts.handler({
    list: () => Array.from(contacts, ([id, json]) => ({ id, stored: read(json) })),
    add: ({ body }) => save(store.nextId(), body),
    update: ({ params, body }) => save(existing(params.id), body),
    remove: ({ params }) => void contacts.delete(existing(params.id)),
  })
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
