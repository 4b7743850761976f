/** A dev server, from its start to its close. */
import { setTimeout as sleep } from 'node:timers/promises'
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions, ViteDevServer } from 'vite'
import type { Printed } from '../../emit/printer/print.ts'
import type { Resolve } from '../../files/imports.ts'
import { type Compilation, filesOf, loadCompiler, perCompilation } from '../compilations.ts'
import { Declarations, type Host } from '../declarations.ts'
import { type ModuleId, parseId } from '../ids.ts'
import type { MockServer } from '../mock/server.ts'
import type { Settings } from '../options.ts'
import { Announcer, PLUGIN_NAME, SchemaError } from '../problems.ts'
import { openProject, type Project } from '../project.ts'
import { asModule, type Context, type Loaded, type Session } from '../session.ts'
import { devLinks } from './links.ts'
import { type Compiled, ServedModules } from './modules.ts'
import { Overlay } from './overlay.ts'
import { SchemaWatcher } from './watch.ts'

/** Long enough for a page to fetch its update first. */
const DECLARATION_DELAY_MS = 40

export class DevSession implements Session {
  readonly overlay: Overlay
  readonly #server: ViteDevServer
  readonly #project: Project
  readonly #declarations: Declarations
  readonly #announcer: Announcer
  readonly #watcher: SchemaWatcher
  readonly #environments = new Map<DevEnvironment, ServedModules>()
  #mock: MockServer | undefined
  #starting: Promise<void> | undefined
  #following: Promise<void> | undefined
  #closed = false

  constructor(settings: Settings, server: ViteDevServer) {
    this.#server = server
    this.#project = openProject(settings, server.config.root, server.config)
    this.#declarations = new Declarations(this.#project)
    this.#announcer = new Announcer(this.#project.root)
    this.overlay = new Overlay(server)
    this.#watcher = new SchemaWatcher(server, this.#project.isSchema, (file) => {
      for (const modules of this.#environments.values()) modules.invalidate(file)
      this.#following = sleep(DECLARATION_DELAY_MS).then(async () => {
        await this.#declarations.follow(file, this.#host)
        await this.#generate()
        await this.#updateMock()
      })
    })
  }

  /** Its middleware comes before Vite's own, which would refuse a route outside `base`. */
  async serveMock(): Promise<void> {
    const { MockServer } = await import('../mock/server.ts')
    const invalidate = (file: string): void => this.#modulesOf(this.#server.environments.ssr).invalidate(file)
    this.#mock = new MockServer(this.#server, this.#project, { ...this.#host, invalidate })
    this.#server.middlewares.use(this.#mock.middleware)
  }

  /** The server does not wait for the declarations. */
  start(): void {
    this.#starting = this.#declarations
      .updateAll(this.#host)
      .then(() => this.#generate())
      .then(() => this.#updateMock())
  }

  async load(context: Context, { file, kind }: ModuleId, id: string): Promise<Loaded | undefined> {
    const isSchema = this.#project.isSchema(file)
    const isOurs = kind === 'plain' ? isSchema : kind === 'imported' || (kind === 'mock' && this.#mock)
    if (!isOurs) return undefined
    const environment = context.environment as DevEnvironment
    // Vite applies `server.fs` only to files that it reads itself. Left to it, this one is refused.
    if (environment.config.consumer === 'client') {
      if (!(await import('vite')).isFileLoadingAllowed(environment.config, file)) return undefined
    }
    const { compilation, printed } = await this.#modulesOf(environment).serve(id, file)
    if (isSchema) void this.#declarations.add(file, this.#host)
    if (kind === 'plain') this.#mock?.schemas.add(file)
    if (!printed) throw new SchemaError(compilation, this.#project.root)
    return asModule(printed)
  }

  async hotUpdate(
    environment: DevEnvironment,
    options: HotUpdateOptions,
  ): Promise<EnvironmentModuleNode[] | undefined> {
    const outcome = await this.#environments.get(environment)?.update(options)
    if (outcome && environment.name === 'client') {
      if (outcome.broken) this.overlay.show(new SchemaError(outcome.broken, this.#project.root))
      else if (outcome.mended) this.overlay.clear()
    }
    return outcome?.modules
  }

  async end(): Promise<void> {
    this.#closed = true
    this.#watcher.close()
    await this.#starting
    await this.#following
    await this.#declarations.settled
  }

  /** A schema's own errors are told where it is read. Its last good code stays meanwhile. */
  #generate(): Promise<void> {
    return this.#project.generate({
      ...this.#host,
      tell: (message) => this.#server.config.logger.info(`[${PLUGIN_NAME}] ${message}`, { timestamp: true }),
      fail: (error) => {
        if (!(error instanceof SchemaError) || error.diagnostics.length === 0) this.#warn(error.message)
      },
    })
  }

  /** Ahead of any call, so that a schema which then breaks has a last good state to answer from. */
  async #updateMock(): Promise<void> {
    if (!this.#closed) await this.#mock?.update()
  }

  get #host(): Host {
    return {
      resolve: this.#modulesOf(this.#server.environments.client).resolve,
      warn: (message) => this.#warn(message),
      compiled: (compilation) => this.#notice(compilation),
    }
  }

  #modulesOf(environment: DevEnvironment): ServedModules {
    if (!this.#environments.has(environment)) {
      this.#environments.set(environment, new ServedModules(environment, this.#compile))
    }
    return this.#environments.get(environment)!
  }

  readonly #compile = async (file: string, resolve: Resolve, id: string): Promise<Compiled> => {
    const compilation = await this.#project.compilations.get(file, resolve)
    this.#notice(compilation)
    const print = parseId(id)?.kind === 'mock' ? this.#printMock : this.#print
    return { compilation, printed: compilation.result?.ok ? await print(compilation) : undefined }
  }

  readonly #print = perCompilation((compilation) => this.#emit(compilation, false))
  readonly #printMock = perCompilation((compilation) => this.#emit(compilation, true))

  async #emit({ result }: Compilation, mock: boolean): Promise<Printed> {
    const { formats, isSchema } = this.#project
    return (await loadCompiler()).emitModule(result!.schema, {
      formats,
      mock,
      ...devLinks(result!.schema, isSchema),
    })
  }

  #notice(compilation: Compilation): void {
    for (const file of filesOf(compilation)) this.#watcher.add(file)
    for (const text of this.#announcer.news(compilation)) this.#warn(text)
  }

  #warn(message: string): void {
    // A closed server resolves no alias, so its complaints would be false.
    if (!this.#closed) this.#server.config.logger.warn(`[${PLUGIN_NAME}] ${message}`, { timestamp: true })
  }
}
