// Installs each given folder's locked dependencies, unless they are already there.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'

const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

for (const folder of process.argv.slice(2)) {
  const installedAt = modifiedAt(join(folder, 'node_modules/.package-lock.json'))
  if (installedAt < modifiedAt(join(folder, 'package-lock.json'))) {
    execSync('npm ci --ignore-scripts --include=dev', { cwd: folder, stdio: 'inherit' })
  }
}
