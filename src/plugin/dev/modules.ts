/** The schema modules of one of a dev server's environments, and which of them a save changes. */
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions } from 'vite'
import type { Printed } from '../../emit/printer/print.ts'
import type { Resolve } from '../../files/imports.ts'
import { isEmpty } from '../../files/read.ts'
import { type Compilation, filesOf } from '../compilations.ts'
import { resolverOf } from '../session.ts'

export interface Compiled {
  readonly compilation: Compilation
  /** Absent if the schema is broken. */
  readonly printed: Printed | undefined
}

interface Served {
  readonly file: string
  files: ReadonlySet<string>
  /** The code that every importer is known to run. */
  code: string | undefined
  broken: boolean
}

export interface Outcome {
  /** What Vite should update. */
  readonly modules: EnvironmentModuleNode[]
  /** A broken schema that is in use. */
  readonly broken: Compilation | undefined
  readonly mended: boolean
}

type Compile = (file: string, resolve: Resolve, id: string) => Promise<Compiled>

export class ServedModules {
  readonly resolve: Resolve
  readonly #environment: DevEnvironment
  readonly #compile: Compile
  readonly #byId = new Map<string, Served>()

  constructor(environment: DevEnvironment, compile: Compile) {
    this.#environment = environment
    this.#compile = compile
    // As Vite's scanner asks, to get an installed schema's own file and not its pre-bundle.
    const options = { scan: true, isEntry: false }
    this.resolve = resolverOf((specifier, importer) =>
      environment.pluginContainer.resolveId(specifier, importer, options),
    )
  }

  async serve(id: string, file: string): Promise<Compiled> {
    const compiled = await this.#compile(file, this.resolve, id)
    const code = compiled.printed?.text
    const served = this.#byId.get(id) ?? { file, files: new Set(), code, broken: false }
    this.#byId.set(id, served)
    served.files = filesOf(compiled.compilation)
    if (code === undefined) served.broken = true
    // One page now has code that others have not been told of.
    else if (code !== served.code) served.code = undefined
    return compiled
  }

  /** A schema's code depends on all that it imports, even where its module imports nothing from there. */
  invalidate(file: string): void {
    for (const [node] of this.#using(file)) this.#environment.moduleGraph.invalidateModule(node)
  }

  async update({ file, type, modules }: HotUpdateOptions): Promise<Outcome | undefined> {
    const users = this.#using(file)
    if (users.length === 0) return undefined
    // The imports of a broken schema may have an update waiting.
    const waiting = users.flatMap(([, served]) => (served.broken ? [...served.files] : []))
    const affected = this.#using(file, waiting)
    // Other modules of the same file, such as `?raw`, are updated as ever.
    const others = modules.filter((node) => !affected.some(([ours]) => ours === node))
    const changed: EnvironmentModuleNode[] = []
    let broken: Compilation | undefined
    let mended = false

    for (const [node, served] of affected) {
      const { compilation, printed } = await this.#compile(served.file, this.resolve, node.id!)
      // An empty file is most likely half saved, and its module would take every export from the page.
      if (compilation.readings.some((reading) => reading.path === file && isEmpty(reading))) continue
      served.files = filesOf(compilation)
      // Vite unlinks a deleted file's module from its imports, until the module is loaded again.
      if (type === 'delete' && served.file === file) served.code = undefined
      if (printed) {
        if (printed.text !== served.code) changed.push(node)
        served.code = printed.text
        mended ||= served.broken
      } else if (node.importers.size > 0) broken ??= compilation
      served.broken = !printed
    }
    if (!broken) return { modules: [...others, ...changed], broken, mended }

    // A broken schema may call what an import of its has just lost, so all wait until it is mended.
    for (const [node, served] of affected) if (changed.includes(node)) served.code = undefined
    return { modules: others, broken, mended: false }
  }

  /** The modules that are made from a file, and those of the schemas in `also`. */
  #using(file: string, also: readonly string[] = []): [EnvironmentModuleNode, Served][] {
    return [...this.#byId].flatMap(([id, served]) => {
      const isUser = served.files.has(file) || also.includes(served.file)
      const node = isUser && this.#environment.moduleGraph.getModuleById(id)
      return node ? [[node, served]] : []
    })
  }
}
