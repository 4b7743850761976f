import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { escapePath, glob } from 'tinyglobby'
import { DECLARATION_GLOB, type DeclarationPlace, schemaOfDeclaration } from './declaration-path.ts'
import { relativePath } from './paths.ts'
import { schemaMatcher, type Selection } from './selection.ts'

/** Never looks into node_modules, hidden folders that no pattern names, or the `skipped` folders. */
function find(patterns: readonly string[], root: string, skipped: readonly string[]): Promise<string[]> {
  const below = skipped
    .map((folder) => relativePath(root, folder))
    .filter((path) => !/^(?:\.\.|$)/.test(path))
  const ignore = ['**/node_modules/**', ...below.map((folder) => `${escapePath(folder)}/**`)]
  return glob(patterns, { cwd: root, absolute: true, expandDirectories: false, ignore })
}

export async function findSchemas(selection: Selection, skipped: readonly string[] = []): Promise<string[]> {
  const { root, include } = selection
  const globs = include.map((pattern) => {
    if (pattern instanceof RegExp) return '**/*.toml'
    return isAbsolute(pattern) ? relativePath(root, pattern) : pattern
  })
  return (await find(globs, root, skipped)).filter(schemaMatcher(selection)).sort()
}

function isInOtherPackage(path: string, root: string): boolean {
  const folder = dirname(path)
  if (relativePath(root, folder) === '' || folder === path) return false
  return existsSync(join(folder, 'package.json')) || isInOtherPackage(folder, root)
}

/**
 * The schemas that declaration files stand for, whether or not those schemas still exist. A package
 * below the root is left out: it may keep its declarations apart from its schemas.
 */
export async function findDeclaredSchemas(
  selection: Selection,
  place: DeclarationPlace,
  skipped: readonly string[] = [],
): Promise<string[]> {
  const declarations = await find([DECLARATION_GLOB], place.folder ?? place.root, place.folder ? [] : skipped)
  const isOurs = (path: string): boolean => place.folder !== undefined || !isInOtherPackage(path, place.root)
  return declarations
    .filter(isOurs)
    .map((path) => schemaOfDeclaration(path, place))
    .filter(schemaMatcher(selection))
}
