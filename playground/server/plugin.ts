import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { Plugin } from 'vite'
import type { Reply } from './api.ts'
import { describeForm } from './describe.ts'
import { Store } from './store.ts'

const refusal = (error: unknown): string => `The server cannot use this schema: ${(error as Error).message}`

/** Serves `api.ts` and the form's description. The store lives here, so it outlasts edits to the schema. */
export function contactsApi(): Plugin {
  const store = new Store()
  return {
    name: 'playground:contacts-api',
    configureServer(server) {
      server.middlewares.use('/api/form', (_request, response) => {
        try {
          const form = describeForm(join(server.config.root, 'contacts.transport.toml'))
          response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' })
          response.end(JSON.stringify(form))
        } catch (error) {
          response.writeHead(503).end(refusal(error))
        }
      })
      server.middlewares.use('/api/contacts', async (request, response) => {
        let reply: Reply
        try {
          // Vite keeps the module until it or the schema changes.
          const api = (await server.ssrLoadModule('/server/api.ts')) as typeof import('./api.ts')
          reply = api.handle(store, request, await buffer(request))
        } catch (error) {
          reply = { status: 503, body: refusal(error) }
        }
        response.writeHead(reply.status, {
          'content-type': reply.type ?? 'text/plain; charset=utf-8',
          'cache-control': 'no-store',
        })
        response.end(reply.body)
      })
    },
  }
}
