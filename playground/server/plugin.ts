import { join } from 'node:path'
import type { Plugin } from 'vite'
import { type Handler, nodeListener } from 'vite-plugin-transport/runtime'
import { describeForm } from './describe.ts'
import { Store } from './store.ts'

const listener = (handle: Handler) =>
  nodeListener((request) =>
    handle(request).catch(
      (error: Error) => new Response(`The server cannot use this schema: ${error.message}`, { status: 503 }),
    ),
  )

/** Serves `api.ts` and the form's description. The store lives here, so it outlasts edits to the schema. */
export function contactsApi(): Plugin {
  const store = new Store()
  return {
    name: 'playground:contacts-api',
    configureServer(server) {
      const form: Handler = async () =>
        Response.json(describeForm(join(server.config.root, 'contacts.transport.toml')))
      const contacts: Handler = async (request) => {
        // Vite keeps the module until it or the schema changes.
        const api = (await server.ssrLoadModule('/server/api.ts')) as typeof import('./api.ts')
        return api.createHandler(store)(request)
      }
      server.middlewares.use('/api/form', listener(form))
      server.middlewares.use('/api/contacts', listener(contacts))
    },
  }
}
