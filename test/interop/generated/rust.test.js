import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { load, modelOf } from '../../support/load.js'
import { cargo, clippy, judgesLine, pinned, writeCrate } from './rust/cargo.js'
import { converter, declarations, dependenciesOf, moduleFiles } from './rust/modules.js'
import { SCHEMAS, testAgainstOurs } from './suite.js'

const beside = (name) => readFileSync(new URL(`rust/${name}`, import.meta.url), 'utf8')

const text = beside('corners.transport.toml')
SCHEMAS.push({ name: 'corners', text, rounds: 10, model: modelOf(text), module: await load(text) })

function ask(requests) {
  const needed = dependenciesOf(SCHEMAS, false).map(pinned)
  writeCrate('driver', {
    dependencies: [...needed, judgesLine('postcard'), judgesLine('hex')],
    files: {
      'src/main.rs': beside('driver.rs') + declarations(SCHEMAS) + converter(SCHEMAS),
      ...moduleFiles(SCHEMAS, false),
    },
  })
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join('')
  return cargo('driver', ['run'], input).trim().split('\n').map(JSON.parse)
}

function repeatsKey(json) {
  const objects = []
  for (const [token] of json.matchAll(/"(?:[^"\\]|\\.)*":?|[{}]/g)) {
    if (token === '{') objects.push(new Set())
    else if (token === '}') objects.pop()
    else if (token.endsWith(':')) {
      if (objects.at(-1).has(token)) return true
      objects.at(-1).add(token)
    }
  }
  return false
}

/** serde refuses a repeated field, where JavaScript sees only the last. */
const excuse = ({ format, input }, ours, theirs) =>
  format === 'json' && !ours.error && theirs.error !== undefined && repeatsKey(input)

testAgainstOurs({ formats: ['json', 'postcard'], ask, excuse })

test('clippy has nothing to say in edition 2021, and no comment is a doctest', () => {
  writeCrate('with_std', {
    dependencies: dependenciesOf(SCHEMAS, false).map(pinned),
    files: { 'src/lib.rs': declarations(SCHEMAS), ...moduleFiles(SCHEMAS, false) },
  })
  clippy('with_std')
  expect(cargo('with_std', ['test', '--doc'])).toContain('running 0 tests')
})

test('clippy has nothing to say without std, in edition 2024', () => {
  writeCrate('without_std', {
    edition: 2024,
    dependencies: dependenciesOf(SCHEMAS, true).map(pinned),
    files: { 'src/lib.rs': `#![no_std]\n${declarations(SCHEMAS)}`, ...moduleFiles(SCHEMAS, true) },
  })
  clippy('without_std')
})
