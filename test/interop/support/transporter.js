import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const CACHE = fileURLToPath(new URL('../judge/target/transporter', import.meta.url))
const PROGRAM = `${CACHE}/bin/transporter`

function run(program, args, cwd) {
  const { error, status, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' })
  if (error || status !== 0) throw new Error(`${program} ${args.join(' ')}: ${error?.message ?? stderr}`)
}

/** Runs the command of the real `transporter` crate, which is installed on first use. */
export function transporter(args, cwd) {
  if (!existsSync(PROGRAM)) {
    // Suites that get here together wait for each other on the one build folder. `--force` lets the second finish.
    const folders = ['--root', CACHE, '--target-dir', `${CACHE}/build`]
    const quickly = ['--debug', '--config', 'profile.dev.debug=false']
    run('cargo', ['install', 'transporter', '--version', '0.1.1', '--force', ...quickly, ...folders])
  }
  run(PROGRAM, args, cwd)
}
