// In a browser, `buffer` and `util` are the packages of those names, which avsc needs there.
import avro from 'avsc/etc/browser/avsc-types.js'
import { Buffer } from 'buffer'
import { mapTree, PHONE_KINDS } from './shapes.js'

const record = (name, fields) => ({
  type: 'record',
  name,
  fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
})
const array = (items) => ({ type: 'array', items })

// Its own long is a number, which cannot hold these ids.
const bigLong = avro.types.LongType.__with({
  fromBuffer: (buffer) => buffer.readBigInt64LE(),
  toBuffer(value) {
    const buffer = Buffer.allocUnsafe(8)
    buffer.writeBigInt64LE(value)
    return buffer
  },
  fromJSON: BigInt,
  toJSON: Number,
  isValid: (value) => typeof value === 'bigint',
  compare: (a, b) => (a === b ? 0 : a < b ? -1 : 1),
})

const phone = record('Phone', {
  kind: { type: 'enum', name: 'Kind', symbols: PHONE_KINDS },
  number: 'string',
})

const SCHEMAS = {
  Small: record('Small', { id: 'int', name: 'string', active: 'boolean', score: 'double' }),
  Contacts: array(
    record('Contact', { id: 'int', name: 'string', email: ['null', 'string'], phones: array(phone) }),
  ),
  Readings: array(
    record('Reading', {
      sensor: 'int',
      time: 'int',
      x: 'double',
      y: 'double',
      temperature: 'float',
      delta: 'int',
      ok: 'boolean',
    }),
  ),
  Tree: record('Tree', { value: ['null', 'int', 'string', array('Tree')] }),
  Document: record('Document', { log: 'string', prose: 'string', data: 'bytes' }),
  Events: array(record('Event', { id: 'long', author: 'long', offset: 'long' })),
}

const ADAPT = {
  Tree: (tree) => mapTree(tree, (_, value = null) => ({ value })),
  Document: ({ log, prose, data }) => ({ log, prose, data: Buffer.from(data) }),
}

export default function codecFor(workload) {
  const type = avro.Type.forSchema(SCHEMAS[workload], { registry: { long: bigLong } })
  return {
    adapt: ADAPT[workload],
    encode: (value) => type.toBuffer(value),
    decode: (bytes) => type.fromBuffer(bytes),
  }
}
