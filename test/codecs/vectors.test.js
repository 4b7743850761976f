// What Rust's postcard and serde_json wrote and refused, as recorded by test/interop/write-vectors.js.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { describe, test } from 'vitest'
import { assertAgrees, fromHex, naming, toHex } from '../interop/support/agreement.js'
import { framed } from '../interop/support/framing.js'
import { loadSuite } from '../interop/support/load-suite.js'
import { recordedTypes, vectorFile } from '../interop/support/vectors.js'
import { suites } from '../interop/values/index.js'

describe.for(Object.keys(suites))('%s', async (suite) => {
  const module = await loadSuite(suite)
  const vectors = JSON.parse(readFileSync(vectorFile(suite), 'utf8'))

  test.for(recordedTypes(suite))('%s', async (name) => {
    const codec = module[name]
    assert.notEqual(vectors[name].length, 0)
    for (const vector of vectors[name]) {
      await naming(vector, () => {
        if (!vector.refused) assertAgrees(codec, vector)
        else assert.throws(() => codec.takePostcard(fromHex(vector.postcard)), { name: 'TransportError' })
      })
    }
  })
})

test.for(JSON.parse(readFileSync(vectorFile('framing'), 'utf8')))('frame %#: $name', (vector) => {
  const { write, read } = framed(vector, vector.value === null)
  assert.equal(toHex(write(vector.value)), vector.frame)
  assert.deepEqual(read(fromHex(vector.frame)), vector.value)
})
