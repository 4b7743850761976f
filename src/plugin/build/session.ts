/** A build, or a series of them in watch mode. */
import type { ResolvedConfig } from 'vite'
import type { SplitModules } from '../../emit/javascript/module.ts'
import { type Compilation, filesOf, loadCompiler, perCompilation } from '../compilations.ts'
import { Declarations, type Host } from '../declarations.ts'
import { codecId, codeId, type ModuleId } from '../ids.ts'
import type { Settings } from '../options.ts'
import { Announcer, SchemaError } from '../problems.ts'
import { openProject, type Project } from '../project.ts'
import { SUPPORT_FILE } from '../runtime.ts'
import { asModule, type Context, type Loaded, resolverOf, type Session } from '../session.ts'

export class BuildSession implements Session {
  readonly #project: Project
  readonly #declarations: Declarations
  /** Each schema as this build first read it, so that its modules agree even if it is saved meanwhile. */
  readonly #loaded = new Map<string, Promise<SplitModules>>()
  readonly #seen = new Map<string, Compilation>()
  readonly #vite: ResolvedConfig | undefined
  #entries: readonly string[] = []
  #shipping: Promise<void> | undefined

  constructor(settings: Settings, root: string, vite: ResolvedConfig | undefined) {
    this.#vite = vite
    this.#project = openProject(settings, root, vite)
    this.#declarations = new Declarations(this.#project)
  }

  /** Declarations come first, for a plugin that checks types during the build. */
  async start(context: Context, entries: readonly string[]): Promise<void> {
    this.#entries = entries
    this.#shipping = undefined
    this.#loaded.clear()
    this.#seen.clear()
    // The app's own build has seen to them before it comes to a worker.
    if (this.#vite?.isWorker) return
    const host = this.#host(context)
    await this.#declarations.updateAll(host)
    await this.#project.generate({
      ...host,
      tell: (message) => context.info(message),
      fail: (error) => context.error(error),
    })
  }

  async load(context: Context, module: ModuleId): Promise<Loaded | undefined> {
    const { file } = module
    if (module.kind === 'plain' && !this.#project.isSchema(file)) return undefined
    if (!this.#loaded.has(file)) this.#loaded.set(file, this.#read(context, file))
    const { entry, code, codecs } = await this.#loaded.get(file)!
    if (module.kind === 'code') return { ...(await asModule(code)), moduleSideEffects: false }
    const text = module.kind === 'codec' ? codecs.get(module.name) : entry
    if (text === undefined) return undefined
    // With no map at all, this text would stand in the bundle's map as the schema's source.
    return { ...(await asModule({ text, marks: [] })), moduleSideEffects: false }
  }

  /** A schema that nothing imports fails no build: its errors are among these warnings. */
  async end(context: Context, failed: boolean): Promise<void> {
    await this.#declarations.settled
    if (failed) return
    const announcer = new Announcer(this.#project.root)
    for (const compilation of this.#seen.values()) {
      for (const text of announcer.news(compilation)) context.warn(text)
    }
  }

  /** Comes once for each output format, when the output folder has been emptied and filled. */
  written(context: Context): Promise<void> {
    return (this.#shipping ??= this.#ship(context))
  }

  async #ship(context: Context): Promise<void> {
    const build = this.#vite?.build
    const isApp = build && !build.lib && !build.ssr
    if (isApp || !this.#project.declarations) return
    const { shipDeclarations } = await import('./library.ts')
    const imported = [...this.#loaded.keys()].filter(this.#project.isSchema)
    const outDir = build?.lib ? build.outDir : undefined
    await shipDeclarations(this.#project, { entries: this.#entries, outDir, imported }, this.#host(context))
  }

  async #read(context: Context, file: string): Promise<SplitModules> {
    const host = this.#host(context)
    const compilation = await this.#project.compilations.get(file, host.resolve)
    host.compiled(compilation)
    if (!compilation.result?.ok) throw new SchemaError(compilation, this.#project.root)
    if (this.#project.isSchema(file)) await this.#declarations.add(file, host)
    return this.#split(compilation)
  }

  readonly #split = perCompilation(async ({ file, result }) =>
    (await loadCompiler()).emitSplitModules(result!.schema, {
      formats: this.#project.formats,
      runtime: SUPPORT_FILE,
      importOf: ({ source }) => codeId(source.path),
      importOfCode: codeId(file),
      importOfCodec: (name) => codecId(file, name),
    }),
  )

  #host(context: Context): Host {
    return {
      resolve: resolverOf((specifier, importer) => context.resolve(specifier, importer)),
      warn: (message) => context.warn(message),
      compiled: (compilation) => {
        this.#seen.set(compilation.file, compilation)
        for (const file of filesOf(compilation)) context.addWatchFile(file)
      },
    }
  }
}
