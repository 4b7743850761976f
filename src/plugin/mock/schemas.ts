/** Finds the schemas whose services are mocked. */
import type { ViteDevServer } from 'vite'
import { findSchemas } from '../../files/find.ts'
import { slashed } from '../../files/paths.ts'
import { schemaPackages } from '../packages/schema-packages.ts'
import type { Project } from '../project.ts'

const INSTALLED = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(?=\/)/

export class MockedSchemas {
  readonly #server: ViteDevServer
  readonly #project: Project
  readonly #imported = new Set<string>()
  readonly #byPackage = new Map<string, Promise<string[]>>()
  #underRoot: Promise<string[]> | undefined
  #packageNames: string[] | undefined

  constructor(server: ViteDevServer, project: Project) {
    this.#server = server
    this.#project = project
    server.watcher.on('add', (path) => {
      if (project.isSchema(slashed(path))) this.#underRoot = undefined
    })
  }

  /** Covers a schema that an import led to, which may lie outside the root. */
  add(file: string): void {
    this.#imported.add(file)
  }

  /** Some may have been deleted since. */
  async list(): Promise<Set<string>> {
    const { identify, skipped } = this.#project
    const found = await Promise.all([
      (this.#underRoot ??= findSchemas(this.#project, skipped)),
      ...this.#prebundled(),
    ])
    return new Set([...found.flat().map((path) => identify(path)), ...this.#imported])
  }

  /** A pre-bundle may come from Vite's cache, and then no hook sees the schemas in it. */
  #prebundled(): (string[] | Promise<string[]>)[] {
    const project = this.#project
    const dependencies = this.#server.environments.client.depsOptimizer?.metadata.depInfoList ?? []
    return dependencies.map(({ src = '' }) => {
      if (project.isSchema(src)) return [src]
      const [folder, name] = INSTALLED.exec(slashed(src)) ?? []
      if (!folder || !(this.#packageNames ??= schemaPackages(project, project.root)).includes(name!))
        return []
      if (!this.#byPackage.has(folder)) this.#byPackage.set(folder, findSchemas({ ...project, root: folder }))
      return this.#byPackage.get(folder)!
    })
  }
}
