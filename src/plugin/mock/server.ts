/** The `mock` option: the dev server answers the routes of every service. */
import type { Connect, ViteDevServer } from 'vite'
import type { Handler, HandlerOptions } from '../../runtime/http/handler.ts'
import { nodeListener } from '../../runtime/http/node.ts'
import type { Service } from '../../schema/model.ts'
import { withImports } from '../../schema/walk.ts'
import { type Compilation, filesOf } from '../compilations.ts'
import type { Host } from '../declarations.ts'
import { mockId } from '../ids.ts'
import type { Project } from '../project.ts'
import { implementationOf, type ResultCodec } from './answers.ts'
import { isForVite } from './requests.ts'
import { handlerFor, type Mocked } from './routes.ts'
import { MockedSchemas } from './schemas.ts'

export interface MockHost extends Host {
  /** Makes the server's modules that come from a file load anew. */
  readonly invalidate: (file: string) => void
}

interface ServiceExport {
  handler(implementation: object, options: HandlerOptions): Handler
  readonly $results: Record<string, ResultCodec>
}

interface Loaded {
  readonly compilation: Compilation
  readonly services: readonly Mocked[]
}

export class MockServer {
  readonly schemas: MockedSchemas
  readonly #server: ViteDevServer
  readonly #project: Project
  readonly #host: MockHost
  /** By file, what its last good text gave. */
  readonly #loaded = new Map<string, Loaded>()
  #queue: Promise<unknown> = Promise.resolve()

  constructor(server: ViteDevServer, project: Project, host: MockHost) {
    this.#server = server
    this.#project = project
    this.#host = host
    this.schemas = new MockedSchemas(server, project)
  }

  readonly middleware: Connect.NextHandleFunction = (request, response, next) => {
    if (isForVite(request, this.#server.config)) return next()
    const { pathname } = new URL(`http://localhost${request.originalUrl ?? request.url}`)
    this.update()
      .then((services) => {
        const handle = handlerFor(services, request.method!, pathname)
        if (!handle) return next()
        response.setHeader('cache-control', 'no-store')
        return nodeListener(handle)(request, response)
      })
      .catch(next)
  }

  /** Goes by the disk, so that a call made just after a save gets the new schema. It never fails. */
  update(): Promise<Mocked[]> {
    const done = this.#queue.then(async () => {
      const warn = (error: Error): void => this.#host.warn(`mock: ${error.message}`)
      const files = (await this.schemas.list().catch(warn)) ?? new Set<string>()
      for (const file of files) await this.#refresh(file, files).catch(warn)
      return [...files].sort().flatMap((file) => this.#loaded.get(file)?.services ?? [])
    })
    return (this.#queue = done)
  }

  /** Adds the schemas that the file imports to `files`. */
  async #refresh(file: string, files: Set<string>): Promise<void> {
    const compilation = await this.#project.compilations.get(file, this.#host.resolve)
    const { result } = compilation
    if (!result) return void this.#loaded.delete(file)
    this.#host.compiled(compilation)

    if (result.ok && this.#loaded.get(file)?.compilation !== compilation) {
      for (const used of filesOf(compilation)) this.#host.invalidate(used)
      const services = await Promise.all(result.schema.services.map((service) => this.#mock(file, service)))
      this.#loaded.set(file, { compilation, services })
    }
    const schema = this.#loaded.get(file)?.compilation.result?.schema
    for (const { source } of schema ? withImports(schema) : []) files.add(source.path)
  }

  /** Vite loads the module, since a schema's conversions may be TypeScript and use its aliases. */
  async #mock(file: string, service: Service): Promise<Mocked> {
    const exported: ServiceExport = (await this.#server.ssrLoadModule(mockId(file)))[service.name]
    const onError = (error: unknown, { method, url }: Request): void =>
      this.#host.warn(`mock: ${method} ${new URL(url).pathname}: ${(error as Error).message}`)
    return { service, handle: exported.handler(implementationOf(service, exported.$results), { onError }) }
  }
}
