import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import fc from 'fast-check'
import { test } from 'vitest'
import { assertAgrees, evaluate, fitsJson, fromHex, naming, toHex } from './support/agreement.js'
import { describeEachType, seed } from './support/each-type.js'
import { loadSuite } from './support/load-suite.js'
import { suites } from './values/index.js'

await describeEachType(({ codec, rust, arbitrary }) => {
  /** Rust takes the message for this value, and the codec agrees with all that Rust then writes. */
  async function assertRustReads(message, value) {
    const answer = await rust.convert(message)
    assert.equal(answer.refused, undefined)
    assert.deepEqual(evaluate(answer.value), value)
    assertAgrees(codec, answer)
    return answer
  }

  test('values drawn in Rust', async () => {
    const { edges, random } = await rust.draw(seed, 100)
    for (const sample of [...edges, ...random]) {
      await naming(sample, async () => {
        assertAgrees(codec, sample)
        const value = codec.fromPostcard(fromHex(sample.postcard))
        if (fitsJson(value)) await assertRustReads({ json: codec.toJson(value) }, value)
      })
    }
  })

  test('values drawn in JavaScript', async () => {
    const property = fc.asyncProperty(arbitrary, async (value) => {
      const postcard = toHex(codec.toPostcard(value))
      assert.equal((await assertRustReads({ postcard }, value)).postcard, postcard)
      if (fitsJson(value)) await assertRustReads({ json: codec.toJson(value) }, value)
    })
    await fc.assert(property, { seed, numRuns: 100 })
  })
})

test('every type of every schema is put before the judge', async () => {
  const files = readdirSync(new URL('judge', import.meta.url))
  const untried = []
  for (const suite of files.flatMap((file) => /^(.*)\.transport\.toml$/.exec(file)?.[1] ?? [])) {
    const names = Object.entries(await loadSuite(suite)).flatMap(([name, codec]) =>
      codec.fromJson ? name : [],
    )
    untried.push(...names.filter((name) => !suites[suite]?.[name]))
  }
  // It has no value to draw; `Impossible` holds it.
  assert.deepEqual(untried, ['Never'])
})
