import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished, vi } from 'vitest'

/** A folder of files that lasts for one test, or until `atEnd` calls back. Its root is a level down, so `../` paths stay inside. */
export function project(files = {}, name = 'app', atEnd = onTestFinished) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'transport-')))
  atEnd(() => rmSync(top, { recursive: true, force: true, maxRetries: 5 }))
  const root = join(top, name)
  const path = (file) => join(root, file)
  const write = (file, content) => {
    mkdirSync(dirname(path(file)), { recursive: true })
    writeFileSync(path(file), content)
  }
  mkdirSync(root)
  for (const [file, content] of Object.entries(files)) write(file, content)
  return {
    root,
    path,
    write,
    read: (file) => readFileSync(path(file), 'utf8'),
    has: (file) => existsSync(path(file)),
    remove: (file) => rmSync(path(file), { recursive: true }),
  }
}

/** Retries until the assertions in `check` hold. */
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 })

/** A schema of one struct whose fields are strings. */
export const struct = (name, ...fields) =>
  `[struct.${name}]\n${fields.map((field) => `${field} = "string"\n`).join('')}`
