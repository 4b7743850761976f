/** Crates of generated code. They share the judge's versions and build folder, so that little is built twice. */
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const JUDGE = fileURLToPath(new URL('../../judge', import.meta.url))
const JUDGE_LINES = readFileSync(join(JUDGE, 'Cargo.toml'), 'utf8').split('\n')

export const crateFolder = (name) => join(JUDGE, 'target/crates', name)

const nameOf = (line) => line.split(' ')[0]
export const judgesLine = (name) => JUDGE_LINES.find((line) => nameOf(line) === name)

/** The same dependency and features, at the version that the tests are held to. */
export function pinned(line) {
  const version = nameOf(line) === 'regress' ? '"=0.12.0"' : /"=[^"]+"/.exec(judgesLine(nameOf(line)))[0]
  return line.replace(/"[\d.]+"/, version)
}

export function writeCrate(name, { edition = 2021, dependencies, files }) {
  const manifest = [
    `[package]\nname = "${name}"\nversion = "0.0.0"\nedition = "${edition}"`,
    `[dependencies]\n${dependencies.join('\n')}`,
    '[profile.dev]\ndebug = false\nincremental = false',
    '[workspace]\n',
  ].join('\n\n')
  for (const [file, text] of Object.entries({ 'Cargo.toml': manifest, ...files })) {
    const path = join(crateFolder(name), file)
    mkdirSync(dirname(path), { recursive: true })
    // cargo goes by the time of the last write.
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text)
  }
}

/** Gives what the command printed. */
export function cargo(name, [command, ...args], input) {
  const { error, status, stdout, stderr } = spawnSync('cargo', [command, '--quiet', ...args], {
    cwd: crateFolder(name),
    env: { ...process.env, CARGO_TARGET_DIR: join(JUDGE, 'target') },
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (error || status !== 0)
    throw new Error(`cargo ${command} in ${crateFolder(name)}: ${error?.message ?? stderr.slice(0, 8000)}`)
  return stdout
}

export const clippy = (name) => cargo(name, ['clippy', '--', '-D', 'warnings'])
