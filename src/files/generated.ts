/** Writes and removes generated files, and no others. */
import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { isGenerated } from '../emit/notice.ts'

/** `foreign` is a file that we did not generate. */
export type Standing = 'missing' | 'current' | 'stale' | 'foreign'

/** How the file on disk compares with the text that it should have. */
export async function standingOf(path: string, text: string): Promise<Standing> {
  let found: string
  try {
    found = await readFile(path, 'utf8')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return 'missing'
    throw error
  }
  if (!isGenerated(found)) return 'foreign'
  // Git may check a committed file out with CRLF.
  return found === text || found.replaceAll('\r\n', '\n') === text ? 'current' : 'stale'
}

/** Gives the file's standing before the call: only a missing or stale one is written. */
export async function writeGenerated(path: string, text: string): Promise<Standing> {
  const standing = await standingOf(path, text)
  if (standing === 'missing' || standing === 'stale') await writeAtomically(path, text)
  return standing
}

/** A reader sees the old text or the new, never a part. It replaces any file, so the caller has to look first. */
export async function writeAtomically(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`)
  try {
    await writeFile(temporary, text)
    await rename(temporary, path)
  } catch (error) {
    await rm(temporary, { force: true })
    throw error
  }
}

export async function removeGenerated(path: string): Promise<void> {
  if ((await standingOf(path, '')) === 'stale') await rm(path, { force: true })
}
