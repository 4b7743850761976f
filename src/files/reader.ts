/** Reads schemas from disk where there is no bundler to resolve their imports. */
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import { isRelative } from '../emit/paths.ts'
import { type ReadResult, readSchema } from '../schema/read.ts'
import { FileError } from './error.ts'
import { resolveImport } from './imports.ts'
import { isInNodeModules, realPath } from './paths.ts'
import { NO_SUCH_FILE, readBytes, type Reading, sameReading } from './read.ts'
import { tsconfigPaths } from './tsconfig-paths.ts'

const ALIAS_ADVICE =
  "Vite's aliases are not known outside Vite: list one under `paths` in tsconfig.json or `imports` in package.json"

export function readImportFromDisk(specifier: string, importer: string): Reading {
  const isPath = isRelative(specifier) || isAbsolute(specifier)
  if (isPath || existsSync(resolve(dirname(importer), specifier)))
    return readBytes(resolveImport(specifier, importer))
  let advice = ALIAS_ADVICE
  try {
    const aliases = isInNodeModules(importer) ? [] : tsconfigPaths(specifier, importer)
    const aliased = aliases.find((path) => existsSync(path))
    if (aliased) return readBytes(realPath(aliased))
  } catch (error) {
    advice = `The \`paths\` of tsconfig.json cannot be read: ${(error as Error).message}`
  }
  const reading = readBytes(resolveImport(specifier, importer))
  const isMissing = 'error' in reading && reading.error === NO_SUCH_FILE
  return isMissing ? { ...reading, error: `no such file or package export. ${advice}` } : reading
}

/** Remembers all that it has read or failed to read, so that a watcher can ask what has changed. */
export class SchemaReader {
  readonly #checks: (() => boolean)[] = []

  /** Throws if the file itself cannot be read. Any other fault is a diagnostic. */
  read(path: string): ReadResult {
    const own = this.#remember(() => readBytes(realPath(resolve(path))))
    if ('error' in own) throw new FileError(path, own.error)
    return readSchema(own, (specifier, importer) =>
      this.#remember(() => readImportFromDisk(specifier, importer)),
    )
  }

  get isCurrent(): boolean {
    return this.#checks.every((check) => check())
  }

  #remember(request: () => Reading): Reading {
    const reading = request()
    this.#checks.push(() => sameReading(request(), reading))
    return reading
  }
}
