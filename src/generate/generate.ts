/** Brings a folder into line with a schema. */
import { readdir, rmdir } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { removeGenerated, writeAtomically } from '../files/generated.ts'
import { realPath } from '../files/paths.ts'
import type { Schema } from '../schema/model.ts'
import { type Origin, type Plan, planFolder } from './plan.ts'
import type { Files, Target } from './target.ts'
import { type TargetName, TARGETS } from './targets.ts'

export interface Request {
  readonly target: TargetName
  readonly out: string
  /** The values of the target's own flags. */
  readonly options?: object
  /** Only find out what would change. */
  readonly check?: boolean
  /** Replace files that were not generated, or generated from something else. */
  readonly force?: boolean
}

export interface Outcome extends Plan {
  /** The plan was carried out. If not, nothing on disk has changed. */
  readonly done: boolean
  readonly notes: readonly string[]
}

/** The schema has to be free of errors. */
export async function generate(schema: Schema, request: Request): Promise<Outcome> {
  const target: Target = (await TARGETS[request.target].load()).default
  const out = realFolder(resolve(request.out))
  const options = { ...request.options, out } as Parameters<Target['emit']>[1]
  const origin = { target: request.target, schema: schema.source.path }
  const outcome = await keepFolder(out, origin, target.emit(schema, options), request)
  return { ...outcome, notes: target.notes?.(schema, options) ?? [] }
}

/** Makes `files` all that the folder holds from this origin. `out` is what `realFolder` gives. */
export async function keepFolder(
  out: string,
  origin: Origin,
  files: Files,
  { check, force }: Pick<Request, 'check' | 'force'>,
): Promise<Omit<Outcome, 'notes'>> {
  const plan = await planFolder(out, origin, files)
  const done = !check && (plan.conflicts.length === 0 || force === true)
  if (done) await carryOut(plan, out)
  return { ...plan, done }
}

/** Relative imports start from behind any symbolic link, also in a folder that is yet to be made. */
export function realFolder(path: string): string {
  return dirname(path) === path ? path : realPath(join(realFolder(dirname(path)), basename(path)))
}

async function carryOut({ writes, removals }: Plan, out: string): Promise<void> {
  // Where a disk ignores case, a name that changed only in case is still the same file, so it goes first.
  const written = new Set([...writes.keys()].map((path) => path.toLowerCase()))
  const isRespelled = (path: string): boolean => written.has(path.toLowerCase())
  for (const path of removals.filter(isRespelled)) await removeGenerated(path)
  for (const [path, text] of writes) await writeAtomically(path, text)
  for (const path of removals.filter((path) => !isRespelled(path))) {
    await removeGenerated(path)
    await removeEmptyFolders(dirname(path), out)
  }
}

async function removeEmptyFolders(folder: string, out: string): Promise<void> {
  if (folder.length <= out.length || (await readdir(folder)).length > 0) return
  await rmdir(folder)
  await removeEmptyFolders(dirname(folder), out)
}
