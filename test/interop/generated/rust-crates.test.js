/** Each feature alone, so that none can lean on support code or a crate that another brings along. */
import { expect, test } from 'vitest'
import { modelOf } from '../../support/load.js'
import { clippy, pinned, writeCrate } from './rust/cargo.js'
import { declarations, dependenciesOf, moduleFiles } from './rust/modules.js'

const field = (type) => `struct.A = { a = ${type.startsWith('{ ') ? type : JSON.stringify(type)} }`

const BY_CRATES = {
  serde: [
    '',
    'enum.A = { values = ["a"], open = true }',
    'struct.A = {}',
    'union.A = {}',
    ...['u8', 'string', 'int', 'f32', 'u64', 'fixint<int>', 'fixint<u16>', '(A)', '((u8))'].map(field),
    ...['[unit]', '[u8; 33]', 'set<u8>', '(u8, int)', '{u8}', '{u64: u8}', '{[u8]: u8}'].map(field),
    field('{ const = "v1" }'),
  ],
  'base64 serde': [field('bytes')],
  'chrono serde': [field('date'), field('datetime')],
  'regress serde': [field('{ type = "char", pattern = "a" }')],
  'serde uuid': [field('uuid')],
  'serde serde_json': [
    field('any'),
    field('i128'),
    'union.A = { "@open" = true }',
    'union.A = { "@tag" = "t", B = {} }',
    'union.A = { "@untagged" = true, B = "u8" }',
  ],
}

test.each(Object.keys(BY_CRATES).flatMap((crates) => [false, true].map((noStd) => ({ crates, noStd }))))(
  'it builds with exactly $crates, no_std: $noStd',
  ({ crates, noStd }) => {
    const schemas = BY_CRATES[crates].map((text, index) => ({ name: `schema${index}`, model: modelOf(text) }))
    for (const schema of schemas) {
      const names = dependenciesOf([schema], noStd).map((line) => line.split(' ')[0])
      expect(names.join(' ')).toBe(crates)
    }
    const name = `only_${crates.replace(' ', '_')}${noStd ? '_no_std' : ''}`
    const head = `${noStd ? '#![no_std]\n' : ''}#![deny(unused_crate_dependencies)]\n`
    writeCrate(name, {
      edition: noStd ? 2021 : 2024,
      dependencies: dependenciesOf(schemas, noStd).map(pinned),
      files: { 'src/lib.rs': head + declarations(schemas), ...moduleFiles(schemas, noStd) },
    })
    clippy(name)
  },
)
