/** Schemas as modules for Vite's dependency scanner and optimiser, which run none of the app's plugins. */
import { isAbsolute, normalize } from 'node:path'
import type { ResolvedConfig } from 'vite'
import type { Resolve } from '../../files/imports.ts'
import { isInNodeModules } from '../../files/paths.ts'
import { loadCompiler } from '../compilations.ts'
import { devLinks } from '../dev/links.ts'
import { parseId } from '../ids.ts'
import type { Settings } from '../options.ts'
import { SchemaError } from '../problems.ts'
import { openProject, type Project } from '../project.ts'

export class Prebundler {
  readonly #project: Project
  readonly #resolve: Resolve

  constructor(settings: Settings, config: ResolvedConfig) {
    this.#project = openProject(settings, config.root, config)
    const resolve = config.createResolver()
    this.#resolve = (specifier, importer) => resolve(specifier, importer)
  }

  /** Leads the scan through a schema to what its conversions import, which a page would find too late. */
  async resolve(specifier: string, importer: string): Promise<string | undefined> {
    // The scanner gives the scripts of a page or a component this prefix.
    const path = await this.#resolve(specifier, importer.replace(/^virtual-module:/, ''))
    const isOwn = path && isAbsolute(path) && !isInNodeModules(path) && this.#project.isSchema(path)
    return isOwn ? normalize(path) : undefined
  }

  async load(id: string): Promise<string | undefined> {
    const { compilations, formats, isSchema, root } = this.#project
    const module = parseId(id)
    if (!module || (module.kind === 'plain' && !isSchema(module.file))) return undefined
    const compilation = await compilations.get(module.file, this.#resolve)
    if (compilation.result?.ok) {
      const { schema } = compilation.result
      return (await loadCompiler()).emitModule(schema, { formats, ...devLinks(schema, isSchema) }).text
    }
    const error = new SchemaError(compilation, root)
    if (isInNodeModules(module.file)) throw error
    // The scan must get past the app's own broken schema. As CommonJS, this has every export asked of it.
    return `module.exports = {}; throw new Error(${JSON.stringify(error.message)})`
  }
}
