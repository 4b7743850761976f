import assert from 'node:assert/strict'
import peer from './contenders/serde-postcard-ts.js'
import { compare, geometricMean } from './measure.js'
import { WORKLOADS } from './workloads.js'
import * as codecs from './workloads.transport.toml'

const rows = []
for (const [name, { title, inputs }] of Object.entries(WORKLOADS)) {
  const { toPostcard, fromPostcard } = codecs[name]
  const { adapt = (value) => value, encode, decode } = peer[name]
  const messages = inputs.map((value) => toPostcard(value))
  const adapted = inputs.map(adapt)
  assert.deepEqual(adapted.map(encode), messages)
  assert.deepEqual(messages.map(decode), adapted)
  assert.deepEqual(messages.map(fromPostcard), inputs)

  const cells = {
    encode: compare({ ours: { run: toPostcard, inputs }, peer: { run: encode, inputs: adapted } }),
    decode: compare({
      ours: { run: fromPostcard, inputs: messages },
      peer: { run: decode, inputs: messages },
    }),
  }
  for (const [direction, times] of Object.entries(cells)) {
    rows.push({
      workload: title,
      direction,
      'times as fast': Number((times.peer.ms / times.ours.ms).toFixed(1)),
    })
  }
}
console.table(rows)
console.log(
  `Geometric mean: ${geometricMean(rows.map((row) => row['times as fast'])).toFixed(1)} times serde-postcard-ts`,
)
