/** A package's `exports` and `imports` as an ES module sees them. Node 20 offers only the view of `require`. */
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type * as PackageMaps from 'resolve-pkg-maps'

const CONDITIONS = ['import']

function findAbove(name: string, path: string): string | undefined {
  const folder = dirname(path)
  if (folder === path) return undefined
  return existsSync(join(folder, name)) ? join(folder, name) : findAbove(name, folder)
}

/** The files that a specifier may stand for, best first. None if no map lists it. */
export function mappedPaths(specifier: string, importer: string): string[] {
  const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^#/][^/]*)\/?(.*)$/s.exec(specifier) ?? []
  const manifest = findAbove(name ? `node_modules/${name}/package.json` : 'package.json', importer)
  if (!manifest) return []
  // Loaded here, to keep it out of the plugin's start.
  const { resolveExports, resolveImports } = createRequire(import.meta.url)(
    'resolve-pkg-maps',
  ) as typeof PackageMaps
  try {
    const { exports = {}, imports = {} } = JSON.parse(readFileSync(manifest, 'utf8')) as Record<
      string,
      PackageMaps.PathConditionsMap
    >
    const targets = name
      ? resolveExports(exports, subpath, CONDITIONS)
      : resolveImports(imports, specifier, CONDITIONS)
    return targets
      .filter((target) => target.startsWith('./'))
      .map((target) => join(dirname(manifest), target))
  } catch {
    // The library throws for a name that the map lacks.
    return []
  }
}
