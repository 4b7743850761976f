import assert from 'node:assert/strict'
import { afterAll, describe, test } from 'vitest'
import { attempt, fromHex, naming, toHex } from './support/agreement.js'
import { framed } from './support/framing.js'
import { startJudge } from './support/judge.js'
import { FLAVOURS } from './values/flavours.js'

const judge = startJudge()
afterAll(judge.stop)

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index)

// A COBS block ends after 254 bytes. With its length and a CRC, a message is up to six longer than its list.
const LENGTHS = [0, 1, 2, ...range(245, 257), ...range(499, 511), 762, 2000]
const FILLINGS = [
  () => 7,
  () => 0,
  (_, index) => (index * 31) % 256,
  (_, index, all) => (index === all.length - 1 ? 0 : 255),
  (_, index) => (index === 252 ? 0 : 1),
]
/** `null` is `unit`, whose message is empty. */
const VALUES = [null, ...LENGTHS.flatMap((length) => FILLINGS.map((fill) => Array(length).fill().map(fill)))]

describe.for(FLAVOURS)('$name', (flavour) => {
  const rust = judge.framing(flavour)

  test('both write the same frames, and each reads those of the other', async () => {
    for (const value of VALUES) {
      await naming(value, async () => {
        const ours = framed(flavour, value === null)
        const written = toHex(ours.write(value))
        const { frame } = await rust.write(value)
        assert.equal(written, frame)
        assert.deepEqual(ours.read(fromHex(frame)), value)
        assert.deepEqual(await rust.read(written, value === null), { value })
      })
    }
  })

  if (!flavour.crc) return
  test('both refuse a frame with a bit flipped', async () => {
    const ours = framed(flavour, false)
    const frame = ours.write([5, 0, 6, 7])
    // The last byte of a COBS frame is its delimiter.
    for (const bit of range(0, 8 * (frame.length - Number(flavour.cobs)) - 1)) {
      const damaged = frame.with(bit >> 3, frame[bit >> 3] ^ (1 << (bit & 7)))
      assert.ok(attempt(() => ours.read(damaged)).error, `we read it with bit ${bit} flipped`)
      assert.ok((await rust.read(toHex(damaged), false)).refused, `Rust read it with bit ${bit} flipped`)
    }
  })
})
