import { crc32 as zlibCrc32 } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  appendCrc,
  checkCrc,
  crc32,
  decodeCobs,
  decodeFrame,
  decodeFrames,
  encodeCobs,
  encodeFrame,
  encodeFrames,
} from '../../dist/runtime/index.js'
import { bytes, codecFor, failure, hex } from '../support/codecs.js'

const seeded = { seed: 1, numRuns: 100 }
const Note = await codecFor('(string)')
const frameOf = (value, options) => encodeFrame(Note.toPostcard(value), options)

const streamOf = (items) =>
  new ReadableStream({
    start(controller) {
      for (const item of items) controller.enqueue(item)
      controller.close()
    },
  })

/** All that comes out, with the code of the error that ends it, if any. */
async function through(transform, items) {
  const out = []
  try {
    for await (const item of streamOf(items).pipeThrough(transform)) out.push(item)
  } catch (error) {
    out.push({ ended: error.code })
  }
  return out
}

function cut(data, places) {
  const edges = [0, ...places.map((place) => place % (data.length + 1)).sort((a, b) => a - b), data.length]
  return edges.slice(1).map((end, index) => data.subarray(edges[index], end))
}

test('COBS leaves one zero, at the end, and is undone', () => {
  const runs = fc.array(fc.constantFrom(0, 1, 253, 254, 255, 508), { maxLength: 4 })
  fc.assert(
    fc.property(runs, (lengths) => {
      const data = Uint8Array.from(lengths.flatMap((length) => [0, ...Array(length).fill(7)]).slice(1))
      const frame = encodeCobs(data)
      expect(frame.indexOf(0)).toBe(frame.length - 1)
      expect(decodeCobs(frame)).toEqual(data)
      expect(decodeCobs(frame.subarray(0, -1))).toEqual(data)
    }),
    seeded,
  )
})

test.each(['', '00', '05 01 00', '02 01 00 01 00'])('%j is not one frame', (frame) => {
  expect(failure(() => decodeCobs(bytes(frame))).code).toBe('invalid-frame')
})

test('the CRCs have their published check values', () => {
  const digits = Buffer.from('123456789')
  expect(crc32(digits, 'iscsi')).toBe(0xe3069283)
  expect(hex(appendCrc(digits, 'iso-hdlc').subarray(9))).toBe('26 39 f4 cb')
  fc.assert(
    fc.property(fc.uint8Array(), (data) => crc32(data, 'iso-hdlc') === zlibCrc32(data)),
    seeded,
  )
  expect(failure(() => checkCrc(bytes('00 00'), 'iscsi')).code).toBe('crc-mismatch')
})

test('with a CRC, any flipped bit is noticed', () => {
  const frame = frameOf('a\0b', { crc: 'iscsi' })
  for (let bit = 0; bit < frame.length * 8; bit++) {
    const damaged = frame.with(bit >> 3, frame[bit >> 3] ^ (1 << (bit & 7)))
    failure(() => decodeFrame(damaged, { crc: 'iscsi' }))
  }
})

test('any split of the chunks gives the same values', async () => {
  const values = fc.array(fc.option(fc.string({ unit: 'binary', size: 'medium' })), { maxLength: 5 })
  const crcs = fc.constantFrom(undefined, 'iscsi', 'iso-hdlc')
  await fc.assert(
    fc.asyncProperty(values, fc.array(fc.nat()), crcs, async (sent, places, crc) => {
      const wire = Buffer.concat(await through(encodeFrames(Note, { crc }), sent))
      expect(await through(decodeFrames(Note, { crc }), cut(wire, places))).toEqual(sent)
    }),
    seeded,
  )
})

test('damage is reported and the stream picks up, or ends after the values before it, at any split', async () => {
  const crc = 'iscsi'
  const wire = Buffer.concat([
    bytes('00 00'),
    frameOf('one', { crc }),
    frameOf('two', { crc }),
    frameOf('bad', { crc }).with(3, 1),
    frameOf('x'.repeat(40), { crc }),
    encodeFrame(bytes('02'), { crc }),
    bytes('09 01 00'),
    frameOf('three', { crc }),
    bytes('03 01'),
  ])
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat()), async (places) => {
      const codes = []
      const options = { crc, maxFrameBytes: 32, onError: ({ code }) => codes.push(code) }
      expect(await through(decodeFrames(Note, options), cut(wire, places))).toEqual(['one', 'two', 'three'])
      expect(codes).toEqual(['crc-mismatch', 'too-large', 'invalid-type', 'invalid-frame', 'unexpected-end'])
      expect(await through(decodeFrames(Note, { crc }), cut(wire, places))).toEqual([
        'one',
        'two',
        { ended: 'crc-mismatch' },
      ])
    }),
    seeded,
  )
})

test('the limit counts the frame as it is on the wire', async () => {
  const frame = frameOf('abc')
  expect(await through(decodeFrames(Note, { maxFrameBytes: frame.length }), [frame])).toEqual(['abc'])
  expect(await through(decodeFrames(Note, { maxFrameBytes: frame.length - 1 }), [frame])).toEqual([
    { ended: 'too-large' },
  ])
})

test('a frame without end is refused once, and not held', async () => {
  const codes = []
  const noise = new Uint8Array(1 << 20).fill(1)
  const before = process.memoryUsage().arrayBuffers
  let grown
  const codec = {
    fromPostcard: (data) => ((grown = process.memoryUsage().arrayBuffers - before), Note.fromPostcard(data)),
  }
  const chunks = [...Array(200).fill(noise), bytes('00'), frameOf('after')]
  expect(await through(decodeFrames(codec, { onError: ({ code }) => codes.push(code) }), chunks)).toEqual([
    'after',
  ])
  expect(codes).toEqual(['too-large'])
  expect(grown).toBeLessThan(20 << 20)
})

test('chunks may be views of any kind or buffers, but not text', async () => {
  const frame = frameOf('a')
  const view = new DataView(Uint8Array.of(9, ...frame, 9).buffer, 1, frame.length)
  expect(await through(decodeFrames(Note), [view, frame.buffer])).toEqual(['a', 'a'])
  expect(await through(decodeFrames(Note), ['text'])).toEqual([{ ended: 'invalid-type' }])
})

test('an invalid value ends the stream of frames, and wrong options fail at once', async () => {
  expect(await through(encodeFrames(Note), ['a', 7])).toEqual([frameOf('a'), { ended: 'invalid-type' }])
  expect(decodeFrames(Note)).toBeInstanceOf(TransformStream)
  expect(() => encodeFrames(Note, { crc: 'crc32' })).toThrow(/'iscsi' or 'iso-hdlc'/)
  expect(() => decodeFrames(Note, { maxFrameBytes: NaN })).toThrow(/maxFrameBytes/)
})
