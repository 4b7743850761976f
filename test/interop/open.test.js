// Rust is the newer peer here: it has variants of which these open types know only the first two.
import assert from 'node:assert/strict'
import { afterAll, test } from 'vitest'
import { load } from '../support/load.js'
import { assertAgrees, evaluate, naming } from './support/agreement.js'
import { seed } from './support/each-type.js'
import { meaningOf } from './support/json-tree.js'
import { startJudge } from './support/judge.js'

const judge = startJudge()
afterAll(judge.stop)

const VARIANTS = '"@open" = true\nEmpty = {}\nCircle = { radius = "u8", label = "(string)" }'
const older = await load(`
[union.External]
${VARIANTS}

[union.Internal]
"@tag" = "kind"
${VARIANTS}

[union.Adjacent]
"@tag" = "kind"
"@content" = "data"
${VARIANTS}

[enum.Switch]
values = ["On", "Off"]
open = true
`)

const isKnown = (value) => ['Empty', 'Circle', 'On', 'Off'].includes(value.tag ?? value)

test.for(['External', 'Internal', 'Adjacent', 'Switch'])(
  '%s hands back what it does not know',
  async (name) => {
    const [codec, rust] = [older[name], judge.type('tagging', name)]
    const { random } = await rust.draw(seed, 100)
    const known = random.filter(({ value }) => isKnown(evaluate(value)))
    const unknown = random.filter((sample) => !known.includes(sample))
    assert.ok(known.length > 0 && unknown.length > 0)
    for (const sample of known) await naming(sample, () => assertAgrees(codec, sample))
    for (const sample of unknown) {
      await naming(sample, async () => {
        const kept = codec.fromJson(sample.json)
        const json = codec.toJson(kept)
        assert.deepEqual(meaningOf(json), meaningOf(sample.json))
        assert.deepEqual(evaluate((await rust.read({ json })).value), evaluate(sample.value))
        assert.throws(() => codec.toPostcard(kept), { name: 'TransportError' })
      })
    }
  },
)

test('a variant is unknown exactly when `#[serde(other)]` takes it', async () => {
  const { random } = await judge.type('tagging', 'Internal').draw(seed, 100)
  for (const { json } of random) {
    const theirs = evaluate((await judge.type('tagging', 'OlderInternal').read({ json })).value)
    assert.equal(older.Internal.fromJson(json).tag, theirs.tag.replace('Unknown', '$unknown'), json)
  }
})
