import * as v from 'valibot'
import { PHONE_KINDS } from '../binary/shapes.js'
import { BASE64, F32_MAX, I32_MAX, I32_MIN, isWellFormed, U32_MAX } from './limits.js'

const integer = (min, max) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max))
const u32 = integer(0, U32_MAX)
const f64 = v.pipe(v.number(), v.finite())
const f32 = v.pipe(v.number(), v.minValue(-F32_MAX), v.maxValue(F32_MAX))
const text = v.pipe(v.string(), v.check(isWellFormed))
const phone = v.object({ kind: v.picklist(PHONE_KINDS), number: text })
const tree = v.union([
  v.literal('Empty'),
  v.strictObject({ Count: u32 }),
  v.strictObject({ Label: text }),
  v.strictObject({ Branch: v.array(v.lazy(() => tree)) }),
])

const SCHEMAS = {
  Small: v.object({ id: u32, name: text, active: v.boolean(), score: f64 }),
  Contacts: v.array(v.object({ id: u32, name: text, email: v.nullable(text), phones: v.array(phone) })),
  Readings: v.array(
    v.object({
      sensor: integer(0, 65535),
      time: u32,
      x: f64,
      y: f64,
      temperature: f32,
      delta: integer(I32_MIN, I32_MAX),
      ok: v.boolean(),
    }),
  ),
  Tree: tree,
  Document: v.object({ log: text, prose: text, data: v.pipe(v.string(), v.regex(BASE64)) }),
}

export default function readerFor(workload) {
  const parse = v.parser(SCHEMAS[workload], { abortEarly: true })
  return (json) => parse(JSON.parse(json))
}
