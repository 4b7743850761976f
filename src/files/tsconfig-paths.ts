/** The aliases that can be known without a bundler: `paths` in the nearest tsconfig.json. */
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import type * as GetTsconfig from 'get-tsconfig'

/** The files that a specifier may stand for, best first. Throws if a tsconfig cannot be read. */
export function tsconfigPaths(specifier: string, importer: string): string[] {
  // Loaded here, since most schemas have only relative imports.
  const library = createRequire(import.meta.url)('get-tsconfig') as typeof GetTsconfig
  const nearest = library.getTsconfig(dirname(importer))
  if (!nearest) return []
  // create-vite's tsconfig.json only refers to the files that hold the options.
  const referred = (nearest.config.references ?? []).flatMap((reference) => {
    const path = resolve(dirname(nearest.path), reference.path)
    return path.endsWith('.json') ? [{ path, config: library.parseTsconfig(path) }] : []
  })
  return [nearest, ...referred].flatMap((tsconfig) => library.createPathsMatcher(tsconfig)?.(specifier) ?? [])
}
