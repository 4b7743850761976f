/** The schemas and the inputs that every language is tried on. */
import { readFileSync } from 'node:fs'
import { AWKWARD_SCHEMA } from '../../support/awkward.js'
import { load, modelOf } from '../../support/load.js'
import { dice } from '../../support/random/dice.js'
import { drawSchema } from '../../support/random/schema.js'
import { drawValue } from '../../support/random/value.js'

const RANDOM_SCHEMAS = Number(process.env.SCHEMAS ?? 16)
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 0)

const beside = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')

async function prepare(name, text, rounds, files = {}) {
  return { name, text, files, rounds, model: modelOf(text, files), module: await load(text, { files }) }
}

export const SCHEMAS = await Promise.all([
  prepare('everything', beside('everything.transport.toml'), 25, {
    'geo.transport.toml': beside('geo.transport.toml'),
  }),
  prepare('awkward', AWKWARD_SCHEMA, 2),
  ...Array.from({ length: RANDOM_SCHEMAS }, (_, index) => FIRST_SEED + index).map((seed) =>
    prepare(`random${seed}`, drawSchema(seed).text, 8),
  ),
])

/** The definitions that can be asked about. */
export const typesOf = ({ model }) => model.definitions.filter(({ parameters }) => parameters.length === 0)

const TOKEN = /"(?:[^"\\]|\\.)*":?|-?\d[\d.e+-]*|true|false|null|\[\]|\{\}/g
const JUNK = [
  'null',
  'true',
  '-1',
  '0',
  '1.5',
  '300',
  '9007199254740992',
  '18446744073709551616',
  '1e999',
  '""',
  '"7"',
  '"text"',
  '"\\ud800"',
  '[]',
  '[1]',
  '{}',
  '{"other":null}',
]

/** Replaces a value, or renames a key, which both takes a field away and adds an unknown one. */
function damageJson(text, { pick, chance, below }) {
  if (chance(0.05)) return text.slice(0, below(text.length)).toWellFormed()
  const { 0: token, index } = pick([...text.matchAll(TOKEN)])
  return (
    text.slice(0, index) + (token.endsWith(':') ? '"other":' : pick(JUNK)) + text.slice(index + token.length)
  )
}

function damageBytes(bytes, { pick, chance, below }) {
  if (bytes.length === 0 || chance(0.2)) return bytes.subarray(0, below(bytes.length))
  return bytes.with(below(bytes.length), pick([0, 1, 2, 0x7f, 0x80, 0xff, below(256)]))
}

const hex = (bytes) => Buffer.from(bytes).toString('hex')

/** Texts that no drawn value gives: unknown variants, second forms, and the ends of the limits. */
const WRITTEN = [
  ['Weather', '"hail"'],
  ['Open', '"New"'],
  ['Open', '{"New":{"id":18446744073709551615,"empty":{},"list":[]}}'],
  ['Open', '{"Known":null}'],
  ['Internal', '{"x":[1],"kind":"New"}'],
  ['Internal', '{"id":340282366920938463463374607431768211455,"by_number":{"1":[1,2]},"kind":"Fields"}'],
  ['Adjacent', '{"c":-170141183460469231731687303715884105728,"t":"Maybe"}'],
  ['Adjacent', '{"t":"Maybe"}'],
  ['Untagged', '["7",7,18446744073709551615]'],
  ['UserId', '"18446744073709551615"'],
  ['Defaults', '{}'],
  ['Empty', '{"other":1}'],
  ['Tree', '[]'],
  ['Tree', '{"0":{},"1":{}}'],
  ['Tree', `${'{"a":'.repeat(100)}{}${'}'.repeat(100)}`],
  ['Tree', `${'{"a":'.repeat(100_000)}{}${'}'.repeat(100_000)}`],
  ['Never', '"Any"'],
]

/** `{ schema, type, format, input }`, with postcard in hex. */
export function requestsFor(schema) {
  const choices = dice(schema.name)
  const drawn = typesOf(schema).flatMap((definition) => {
    if (definition.kind === 'union' && definition.variants.length === 0) return []
    const { toJson, toPostcard } = schema.module[definition.name]
    return choices
      .times(schema.rounds, () => drawValue(definition, choices))
      .flatMap((value) => [
        [definition.name, toJson(value), 'json'],
        [definition.name, hex(toPostcard(value)), 'postcard'],
        ...choices.times(2, () => [definition.name, damageJson(toJson(value), choices), 'json']),
        ...choices.times(2, () => [
          definition.name,
          hex(damageBytes(toPostcard(value), choices)),
          'postcard',
        ]),
      ])
  })
  const written =
    schema.name === 'everything' ? [...WRITTEN, ['Tree', `${'0100'.repeat(100_000)}00`, 'postcard']] : []
  return [...drawn, ...written].map(([type, input, format = 'json']) => ({
    schema: schema.name,
    type,
    format,
    input,
  }))
}
