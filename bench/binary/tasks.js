/**
 * A contender gives `{ encode, decode }` for a workload. If its values are shaped unlike ours, `adapt`
 * makes them, `restore` leads from a decoded one back to ours, and `consume` reads its strings.
 */
import { attempt, equal, expectEqual, OURS } from '../realm/check.js'
import { CONSUME } from '../realm/consume.js'
import { inputsOf } from '../workloads.js'
import * as codecs from '../workloads.transport.toml'

const CONTENDERS = {
  [OURS]: async (name) => ({ encode: codecs[name].toPostcard, decode: codecs[name].fromPostcard }),
  'serde-postcard-ts': async (name) => (await import('./serde-postcard-ts.js')).default(name),
  'postcard-bindgen': async (name) => (await import('./postcard-bindgen.js')).default(name),
  protobufjs: async (name) => (await import('./protobufjs.js')).default(name),
  '@bufbuild/protobuf': async (name) => (await import('./bufbuild.js')).default(name),
  avsc: async (name) => (await import('./avsc.js')).default(name),
  msgpackr: async () => (await import('./msgpackr.js')).default({}),
  'msgpackr, bundled strings': async () => (await import('./msgpackr.js')).default({ bundleStrings: true }),
  'cbor-x': async () => (await import('./cbor-x.js')).default({}),
  'cbor-x, bundled strings': async () => (await import('./cbor-x.js')).default({ bundleStrings: true }),
}

/** A copy of the same class: some decoders want a Buffer, whose own `slice` would not copy. */
const copyOf = (bytes) =>
  bytes.constructor.isBuffer ? bytes.constructor.from(new Uint8Array(bytes).buffer) : new Uint8Array(bytes)

function overwritesResults(encode, values) {
  const kept = values.map((value) => {
    const bytes = encode(value)
    return [bytes, copyOf(bytes)]
  })
  for (const value of values) encode(value)
  return kept.some(([bytes, copy]) => !equal(bytes, copy))
}

export async function tasksFor(workload) {
  const values = inputsOf(workload)
  const postcard = values.map((value) => codecs[workload].toPostcard(value))
  const cells = { encode: {}, decode: {} }
  const notes = []
  for (const [name, load] of Object.entries(CONTENDERS)) {
    const codec = await attempt(name, () => load(workload))
    if (codec.absent) {
      cells.encode[name] = cells.decode[name] = codec
      continue
    }
    const { encode, decode, adapt = (value) => value, restore, consume = CONSUME[workload] } = codec
    const inputs = values.map((value) => adapt(value))
    const messagesOf = () => (codec.isPostcard ? postcard : inputs.map((input) => copyOf(encode(input))))
    const checkDecoded = (bytes, index) =>
      restore ? expectEqual(restore(decode(bytes)), values[index]) : expectEqual(decode(bytes), inputs[index])
    if (codec.note) notes.push(codec.note)

    cells.encode[name] = await attempt(name, () => {
      inputs.forEach((input, index) =>
        codec.isPostcard ? expectEqual(encode(input), postcard[index]) : checkDecoded(encode(input), index),
      )
      if (!overwritesResults(encode, inputs)) return { run: encode, inputs }
      notes.push(`${name} overwrites its results, so they are copied.`)
      return { run: (input) => copyOf(encode(input)), inputs }
    })
    cells.decode[name] = await attempt(name, () => {
      const messages = messagesOf()
      messages.forEach(checkDecoded)
      return { run: decode, inputs: messages, consume }
    })
  }
  return { cells, notes }
}
