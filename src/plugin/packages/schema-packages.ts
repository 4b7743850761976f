/** Finds the dependencies that a server cannot leave to Node, since their modules may import a schema. */
import { type Dirent, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { realPath } from '../../files/paths.ts'
import { readBytes } from '../../files/read.ts'
import { schemaMatcher } from '../../files/selection.ts'
import type { Settings } from '../options.ts'
import { PACKAGE } from '../runtime.ts'
import { folderWith, type Manifest, readManifest, stringsIn } from './manifest.ts'

/** Keeps the search quick in packages of thousands of folders. */
const MAX_FOLDERS = 50

interface Package {
  readonly manifest: Manifest
  /** The names that it is imported by, which an npm alias adds to. */
  readonly names: Set<string>
  readonly dependents: Set<string>
}

/** The names of the packages that hold a schema, and of those that depend on one of them. */
export function schemaPackages(
  { include, exclude }: Pick<Settings, 'include' | 'exclude'>,
  root: string,
): string[] {
  const isSchema = schemaMatcher({ root, include, exclude })
  const packages = dependenciesOf(root)
  const found = new Set<string>()
  for (const [folder, { manifest }] of packages) {
    const named = stringsIn([manifest.exports, manifest.files]).some((path) => isSchema(join(folder, path)))
    if (named || holdsSchema(folder, isSchema)) found.add(folder)
  }
  const names: string[] = []
  for (const folder of found) {
    const dependency = packages.get(folder)
    if (!dependency || isCommonJs(folder, dependency.manifest)) continue
    names.push(...dependency.names)
    for (const dependent of dependency.dependents) found.add(dependent)
  }
  return [...new Set(names)]
}

/** All that is installed for the project, directly or not, by real folder. */
function dependenciesOf(root: string): Map<string, Package> {
  const packages = new Map<string, Package>()
  const addFrom = (dependent: string, manifest: Manifest, more?: object): void => {
    const { dependencies, optionalDependencies, peerDependencies } = manifest
    const names = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies, ...more })
    for (const name of names) {
      const above = name !== PACKAGE && folderWith(join('node_modules', name), dependent)
      if (!above) continue
      const folder = realPath(join(above, 'node_modules', name))
      if (!packages.has(folder)) packages.set(folder, packageAt(folder))
      packages.get(folder)!.names.add(name)
      packages.get(folder)!.dependents.add(dependent)
    }
  }
  // An app may use what only its workspace's root declares.
  for (const folder of packageFoldersAbove(root)) {
    const manifest = readManifest(folder)
    addFrom(folder, manifest, manifest.devDependencies)
  }
  for (const [folder, { manifest }] of packages) addFrom(folder, manifest)
  return packages
}

function packageFoldersAbove(start: string): string[] {
  const folder = folderWith('package.json', start)
  if (!folder) return []
  const parent = join(folder, '..')
  return parent === folder ? [folder] : [folder, ...packageFoldersAbove(parent)]
}

function packageAt(folder: string): Package {
  const manifest = readManifest(folder)
  return { manifest, names: new Set(stringsIn(manifest.name)), dependents: new Set() }
}

function holdsSchema(top: string, isSchema: (path: string) => boolean): boolean {
  const folders = [top]
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const { name } = entry
      if (name.endsWith('.toml') && isSchema(join(folder, name))) return true
      const isSearched = entry.isDirectory() && name !== 'node_modules' && !name.startsWith('.')
      if (isSearched && folders.length < MAX_FOLDERS) folders.push(join(folder, name))
    }
  }
  return false
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

/** Vite's module runner cannot run CommonJS, so such a package has to stay with Node. */
function isCommonJs(folder: string, { type, module, main, exports }: Manifest): boolean {
  const entries = stringsIn([exports, main, 'index.js']).filter((path) => /\.[cm]?js$/.test(path))
  if (type === 'module' || module) return false
  const texts = entries
    .map((path) => readBytes(join(folder, path)))
    .flatMap((reading) => ('content' in reading ? [Buffer.from(reading.content).toString()] : []))
  return texts.length > 0 && !texts.some((text) => /(?:^|[;}])\s*(?:import|export)[\s{*]/m.test(text))
}
