/** Where a library's consumers look for the declarations of its sources, as its package.json tells. */
import { dirname, join, resolve } from 'node:path'
import { isInside, relativePath } from '../../files/paths.ts'
import { type Manifest, stringsIn } from '../packages/manifest.ts'

/** tsc lays out the declarations of `sources` in `types`: these are its `rootDir` and `declarationDir`. */
export interface Mirror {
  readonly sources: string
  readonly types: string
}

export interface Library {
  readonly folder: string
  readonly manifest: Manifest
  readonly entries: readonly string[]
  /** Only Vite's library mode has one. Any other build is a library if `types` stands for an entry. */
  readonly outDir: string | undefined
}

const DECLARATION = /\.d\.[cm]?ts$/
const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/

export function mirrorsOf({ folder, manifest, entries, outDir }: Library): Mirror[] {
  const { types, typings, exports, module, main } = manifest
  const published = stringsIn([types, typings, exports, module, main]).map((path) => resolve(folder, path))
  const declared = published.filter((path) => DECLARATION.test(path))
  // With no `types`, TypeScript looks beside the JavaScript.
  const built = outDir ? published.filter((path) => isInside(outDir, path) && EXTENSION.test(path)) : []
  const targets = declared.length > 0 ? declared : built

  const mirrors = targets.flatMap((target) => mirrorFor(target, entries, folder) ?? [])
  if (mirrors.length > 0 || !outDir || entries.length === 0) return mirrors
  const sources = entries.map((entry) => dirname(entry)).reduce(commonFolder)
  return [{ sources, types: targets[0] ? dirname(targets[0].replace(/\*.*/, '_')) : outDir }]
}

/** Pairs `dist/types/a/index.d.ts` with the entry that ends most like it, such as `src/a/index.ts`. */
function mirrorFor(target: string, entries: readonly string[], folder: string): Mirror | undefined {
  const stepsOf = (path: string): string[] => relativePath(folder, path).replace(EXTENSION, '').split('/')
  const pairs = entries.map((entry) => {
    const [sources, types] = [stepsOf(entry), stepsOf(target)]
    let shared = 0
    for (; sources.length > 0 && sources.at(-1) === types.at(-1); shared++) {
      sources.pop()
      types.pop()
    }
    return { shared, sources: join(folder, ...sources), types: join(folder, ...types) }
  })
  return pairs.filter(({ shared }) => shared > 0).sort((a, b) => b.shared - a.shared)[0]
}

const commonFolder = (a: string, b: string): string =>
  a === b || isInside(a, b) || dirname(a) === a ? a : commonFolder(dirname(a), b)
