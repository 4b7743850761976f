import assert from 'node:assert/strict'
import { describe, test } from 'vitest'
import { attempt, evaluate, fromHex, naming, toHex } from './support/agreement.js'
import { damageJson, damagePostcard, dice } from './support/damage.js'
import { describeEachType, seed } from './support/each-type.js'
import {
  ONLY_RUST_READS,
  ONLY_WE_READ,
  readRespelled,
  withoutRepeatsOrWholeFloats,
  STRICTER_THAN_RUST,
} from './support/json-departures.js'
import { loadSuite } from './support/load-suite.js'

// The judge's types keep two of our limits themselves: `int` is a safe integer, and zero-sized elements end
// at a million. `fromPostcard` also refuses bytes that are left over.
async function assertSamePostcardVerdict(codec, rust, postcard) {
  const theirs = await rust.read({ postcard })
  const taken = attempt(() => codec.takePostcard(fromHex(postcard)))
  const whole = attempt(() => codec.fromPostcard(fromHex(postcard)))
  if (taken.error && STRICTER_THAN_RUST.some(({ matches }) => matches(taken.error))) return
  assert.equal('error' in taken, 'refused' in theirs, taken.error ?? theirs.refused)
  assert.equal('error' in whole, 'refused' in theirs || theirs.rest > 0)
  if (theirs.refused) return
  const value = evaluate(theirs.value)
  assert.deepEqual(taken.value.value, value)
  assert.equal(toHex(taken.value.rest), postcard.slice(postcard.length - 2 * theirs.rest))
  if (!whole.error) assert.deepEqual(whole.value, value)
}

async function assertSameJsonVerdict(codec, rust, json) {
  const ours = attempt(() => codec.fromJson(json))
  let theirs = await rust.read({ json })
  if (ours.error) {
    if (!theirs.refused && !ONLY_RUST_READS.some(({ matches }) => matches(ours.error))) throw ours.error
    return
  }
  if (theirs.refused) theirs = await readRespelled(rust, json)
  else if (evaluate(theirs.value)?.tag !== ours.value?.tag)
    theirs = await rust.read({ json: withoutRepeatsOrWholeFloats(json) })
  assert.equal(theirs.refused, undefined)
  assert.deepEqual(ours.value, evaluate(theirs.value))
}

const judge = await describeEachType(({ codec, rust }) => {
  const formats = [
    ['postcard', damagePostcard, assertSamePostcardVerdict],
    ['json', damageJson, assertSameJsonVerdict],
  ]
  test.for(formats)('damaged %s', async ([format, damage, assertSameVerdict]) => {
    const roll = dice(seed)
    const { random } = await rust.draw(seed, 500)
    const intact = random.map((sample) => sample[format]).filter((message) => message !== null)
    for (const message of new Set(intact.map((message) => damage(message, roll)))) {
      await naming(message, () => assertSameVerdict(codec, rust, message))
    }
  })
})

describe('each listed departure from serde_json is real', () => {
  const departures = [...ONLY_WE_READ, ...ONLY_RUST_READS]
  test.for(departures)('$why', async (departure) => {
    const [suite, name, json] = departure.example
    const codec = (await loadSuite(suite))[name]
    const rust = judge.type(suite, name)
    const weRead = ONLY_WE_READ.includes(departure)
    assert.equal('value' in attempt(() => codec.fromJson(json)), weRead)
    assert.equal('refused' in (await rust.read({ json })), weRead)
    await assertSameJsonVerdict(codec, rust, json)
  })
})
