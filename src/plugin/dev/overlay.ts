/** Vite's error overlay, shown and cleared without costing the page its state. */
import type { Connect, ViteDevServer } from 'vite'
import { SchemaError } from '../problems.ts'

export class Overlay {
  readonly #server: ViteDevServer
  /** A page asked for a broken schema. A browser never retries a failed import, so it has to reload. */
  #pageFailed = false

  constructor(server: ViteDevServer) {
    this.#server = server
  }

  readonly noticeFailedRequest: Connect.ErrorHandleFunction = (error, _request, _response, next) => {
    if (error instanceof SchemaError) this.#pageFailed = true
    next(error)
  }

  show({ message, id, loc, frame, plugin }: SchemaError): void {
    // Vite would keep the error for the next page, by when it may be mended.
    if (this.#server.ws.clients.size === 0) return
    // A page reloads if its first update finds an overlay, so let that update come now.
    this.#sendEmptyUpdate()
    this.#server.ws.send({
      type: 'error',
      err: { message, stack: '', id, frame, plugin, ...(loc && { loc }) },
    })
  }

  clear(): void {
    if (this.#pageFailed) this.#server.ws.send({ type: 'full-reload' })
    else this.#sendEmptyUpdate()
    this.#pageFailed = false
  }

  #sendEmptyUpdate(): void {
    this.#server.ws.send({ type: 'update', updates: [] })
  }
}
