// Runs test/e2e/monorepo.test.js on the oldest and newest tools that are supported. It is run by hand.
import { execFileSync, spawnSync } from 'node:child_process'
import { delimiter, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

// Rollup 5 needs a newer Node than 20.
const SETUPS_BY_NODE = {
  '20.19.0': [
    { manager: 'pnpm', vite: '6.4.0', rollup: '4.0.0', typescript: '5.9' },
    { manager: 'pnpm', vite: '8', rollup: '4', typescript: '7' },
  ],
  latest: [
    { manager: 'pnpm', vite: '7.0.0', rollup: '5', typescript: '7' },
    { manager: 'pnpm', vite: '8', rollup: '5', typescript: '5.9' },
  ],
}

const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/vitest.config.js']
const results = Object.entries(SETUPS_BY_NODE).map(([wanted, setups]) => {
  const install = ['exec', '--yes', `--package=node@${wanted}`, '--', 'node', '--print', 'process.execPath']
  const node = execFileSync('npm', install, { encoding: 'utf8' }).trim()
  const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim()
  const PATH = dirname(node) + delimiter + process.env.PATH
  const { status } = spawnSync(node, [...VITEST, '--reporter=verbose', 'test/e2e/monorepo.test.js'], {
    stdio: 'inherit',
    env: { ...process.env, PATH, TRANSPORT_SETUPS: JSON.stringify(setups) },
  })
  return { node: version, passed: status === 0 }
})

console.table(results)
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1
