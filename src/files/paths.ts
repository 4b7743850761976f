import { realpathSync } from 'node:fs'
import { relative, sep } from 'node:path'

/** Paths are compared and shown with forward slashes, as Vite has them on every system. */
export const slashed = (path: string, separator: string = sep): string => path.replaceAll(separator, '/')

export const relativePath = (from: string, to: string): string => slashed(relative(from, to))

export const isInside = (folder: string, path: string): boolean =>
  !/^(?:\.\.(?:\/|$)|$)/.test(relativePath(folder, path))

export const isInNodeModules = (path: string): boolean => /(?:^|[\\/])node_modules(?:[\\/]|$)/.test(path)

/** The path behind any symbolic links. A path that leads nowhere is its own. */
export function realPath(path: string): string {
  try {
    return slashed(realpathSync(path))
  } catch {
    return slashed(path)
  }
}
