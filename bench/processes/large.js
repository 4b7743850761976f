/** One direction of one large message, alone in its process so that the peak of memory is its own. */
import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { inputsOf } from '../workloads.js'
import { Contacts } from '../workloads.transport.toml'

const [block] = inputsOf('Contacts')
/** The contacts' bytes, without the two of their count. */
const blockBytes = Contacts.toPostcard(block).subarray(2)

/** The block, repeated. It is put together here, or the encoder's memory would count against the decoder. */
function messageOf(blocks) {
  const count = []
  for (let rest = blocks * block.length; rest > 0; rest >>= 7)
    count.push((rest & 127) | (rest > 127 ? 128 : 0))
  const message = new Uint8Array(count.length + blocks * blockBytes.length)
  message.set(count)
  for (let index = 0; index < blocks; index++)
    message.set(blockBytes, count.length + index * blockBytes.length)
  return message
}

function timed(run, input) {
  const before = process.memoryUsage.rss()
  const start = performance.now()
  const result = run(input)
  const ms = performance.now() - start
  return { result, ms, peak: process.resourceUsage().maxRSS * 1024 - before }
}

const DIRECTIONS = {
  encode(blocks) {
    const contacts = new Array(blocks * block.length)
    for (let index = 0; index < contacts.length; index++) contacts[index] = block[index % block.length]
    const { result, ...figures } = timed(Contacts.toPostcard, contacts)
    assert.equal(Buffer.compare(result, messageOf(blocks)), 0)
    return figures
  },
  decode(blocks) {
    const { result, ...figures } = timed(Contacts.fromPostcard, messageOf(blocks))
    assert.equal(result.length, blocks * block.length)
    assert.deepEqual(result.slice(-block.length), block)
    // One short string lives on. It must not keep the input, or a text made from it, alive.
    return { ...figures, survivor: result.at(-1).phones[0].number }
  },
}

async function liveBytes() {
  // Buffers are freed some time after the collection that finds them dead.
  for (let pass = 0; pass < 3; pass++) await setTimeout(20, globalThis.gc())
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

export async function measure({ direction, megabytes }) {
  for (let pass = 0; pass < 50; pass++) Contacts.fromPostcard(Contacts.toPostcard(block))
  const before = await liveBytes()
  const figures = DIRECTIONS[direction](Math.round((megabytes * 1e6) / blockBytes.length))
  const held = (await liveBytes()) - before
  return { ...figures, held }
}
