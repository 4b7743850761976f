/** Which files are a project's schemas. */
import { isAbsolute, posix } from 'node:path'
import picomatch from 'picomatch'
import { relativePath, slashed } from './paths.ts'

export type Pattern = string | RegExp

export interface Selection {
  readonly root: string
  readonly include: readonly Pattern[]
  readonly exclude: readonly Pattern[]
}

function matcher(pattern: Pattern, root: string): (path: string) => boolean {
  if (pattern instanceof RegExp) return (path) => path.search(pattern) >= 0
  // Paths are matched from the root, whose own name may hold characters that mean something in a glob.
  const glob = isAbsolute(pattern) ? relativePath(root, pattern) : posix.normalize(pattern)
  const matches = picomatch(glob, { dot: true })
  const anywhere = pattern.startsWith('**')
  return (path) => {
    const fromRoot = relativePath(root, path)
    return matches(anywhere ? fromRoot.replace(/^(?:\.\.\/)+/, '') : fromRoot)
  }
}

/** A glob that starts with `**` also matches outside the root. */
export function schemaMatcher({ root, include, exclude }: Selection): (path: string) => boolean {
  const included = include.map((pattern) => matcher(pattern, root))
  const excluded = exclude.map((pattern) => matcher(pattern, root))
  return (path) => {
    const holds = (matches: (path: string) => boolean): boolean => matches(slashed(path))
    return path.endsWith('.toml') && included.some(holds) && !excluded.some(holds)
  }
}
