/** Reads a schema, and all that it imports from the repository, as they were at a commit. */
import { spawnSync } from 'node:child_process'
import { dirname, resolve } from 'node:path'
import { MAX_FILE_BYTES } from '../schema/limits.ts'
import { type ReadResult, readSchema } from '../schema/read.ts'
import { FileError } from './error.ts'
import { isInNodeModules, isInside, realPath, relativePath } from './paths.ts'
import { NO_SUCH_FILE, readBytes, type Reading } from './read.ts'
import { readImportFromDisk } from './reader.ts'

function git(cwd: string, ...args: string[]): Buffer | undefined {
  const { status, stdout, error } = spawnSync('git', args, { cwd, maxBuffer: 2 * MAX_FILE_BYTES })
  if (error) throw new FileError('the repository', `git failed: ${error.message}`)
  return status === 0 ? stdout : undefined
}

/** Gives nothing if the schema did not exist then. Installed packages are read as they are now. */
export function readSchemaAt(ref: string, path: string): ReadResult | undefined {
  const file = realPath(resolve(path))
  const top = git(dirname(file), 'rev-parse', '--show-toplevel')?.toString().trim()
  if (!top) throw new FileError(`${path} at ${ref}`, 'it is in no git repository')
  const commit = git(top, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)
    ?.toString()
    .trim()
  if (!commit)
    throw new FileError(`${path} at ${ref}`, 'git knows no such commit. In a shallow clone, fetch it first')

  const readThen = (wanted: string): Reading => {
    if (!isInside(top, wanted) || isInNodeModules(relativePath(top, wanted))) return readBytes(wanted)
    const content = git(top, 'cat-file', 'blob', `${commit}:${relativePath(top, wanted)}`)
    return content ? { path: wanted, content } : { path: wanted, error: `${NO_SUCH_FILE} at ${ref}` }
  }
  const own = readThen(file)
  return 'error' in own
    ? undefined
    : readSchema(own, (specifier, importer) => readThen(readImportFromDisk(specifier, importer).path))
}
