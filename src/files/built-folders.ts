import { existsSync } from 'node:fs'
import { join } from 'node:path'

const VITE_CONFIGS = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'].map((ending) => `vite.config.${ending}`)

/** Vite's default `outDir` and `publicDir`, which the plugin does not search either, if `root` is a project's. */
export function builtFolders(root: string): string[] {
  const has = (name: string): boolean => existsSync(join(root, name))
  if (VITE_CONFIGS.some(has)) return [join(root, 'dist'), join(root, 'public')]
  return has('package.json') ? [join(root, 'dist')] : []
}
