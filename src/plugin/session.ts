import type { Rolldown } from 'vite'
import type { Printed } from '../emit/printer/print.ts'
import type { Resolve } from '../files/imports.ts'
import { loadCompiler } from './compilations.ts'
import type { ModuleId } from './ids.ts'

export type Context = Rolldown.PluginContext
export type Loaded = Rolldown.SourceDescription

/** What the hooks do, which differs between a dev server and a build. */
export interface Session {
  start(context: Context, entries: readonly string[]): void | Promise<void>
  load(context: Context, module: ModuleId, id: string): Promise<Loaded | undefined>
  end(context: Context, failed: boolean): Promise<void>
  written?(context: Context): Promise<void>
}

type BundlerResolve = (
  specifier: string,
  importer: string,
) => Promise<{ id: string; external?: unknown } | null>

export const resolverOf =
  (resolve: BundlerResolve): Resolve =>
  async (specifier, importer) => {
    const resolved = await resolve(specifier, importer)
    return resolved && !resolved.external ? resolved.id.replace(/\?[^/\\]*$/, '') : undefined
  }

/** Without `moduleType`, a bundler would guess the language from `.toml`. */
export async function asModule(printed: Printed): Promise<Loaded> {
  const { sources, sourcesContent = [], mappings } = (await loadCompiler()).sourceMapOf(printed)
  return {
    code: printed.text,
    map: { version: 3, names: [], sources, sourcesContent, mappings },
    moduleType: 'js',
  }
}
