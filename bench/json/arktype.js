import { scope, type } from 'arktype'
import { BASE64, F32_MAX, I32_MAX, I32_MIN, isWellFormed, U32_MAX } from './limits.js'

const types = scope({
  u32: `0 <= number.integer <= ${U32_MAX}`,
  f64: type.number.atLeast(-Number.MAX_VALUE).atMost(Number.MAX_VALUE),
  f32: type.number.atLeast(-F32_MAX).atMost(F32_MAX),
  text: type.string.narrow(isWellFormed),

  Small: { id: 'u32', name: 'text', active: 'boolean', score: 'f64' },
  Phone: { kind: "'mobile' | 'home' | 'work'", number: 'text' },
  Contact: { id: 'u32', name: 'text', email: 'text | null', phones: 'Phone[]' },
  Contacts: 'Contact[]',
  Reading: {
    sensor: '0 <= number.integer <= 65535',
    time: 'u32',
    x: 'f64',
    y: 'f64',
    temperature: 'f32',
    delta: `${I32_MIN} <= number.integer <= ${I32_MAX}`,
    ok: 'boolean',
  },
  Readings: 'Reading[]',
  Count: { '+': 'reject', Count: 'u32' },
  Label: { '+': 'reject', Label: 'text' },
  Branch: { '+': 'reject', Branch: 'Tree[]' },
  Tree: "'Empty' | Count | Label | Branch",
  Document: { log: 'text', prose: 'text', data: BASE64 },
}).export()

export default function readerFor(workload) {
  const schema = types[workload]
  return (json) => schema.assert(JSON.parse(json))
}
