import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export const COMPILERS = { 5.9: 'typescript-5', 7: 'typescript' }

const STRICTEST = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  isolatedModules: true,
  skipLibCheck: false,
  allowArbitraryExtensions: true,
  allowImportingTsExtensions: true,
  declaration: true,
  noEmit: true,
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022', 'dom'],
  types: [],
}

/** A folder with the files and with this package linked in. The caller removes it. */
export function projectWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'transport-'))
  for (const [name, content] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(ROOT, join(folder, 'node_modules/vite-plugin-transport'), 'junction')
  return folder
}

/** What tsc has to say about the folder under every strict flag: nothing, if all is well. */
export function typeErrorsIn(folder, version = 7, options = {}) {
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { ...STRICTEST, ...options } }),
  )
  const tsc = join(ROOT, 'node_modules', COMPILERS[version], 'bin/tsc')
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  })
  return status === 0 ? '' : stdout + stderr || `tsc ended with ${status}`
}

export function typeErrors(files, version, options) {
  const folder = projectWith(files)
  try {
    return typeErrorsIn(folder, version, options)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
