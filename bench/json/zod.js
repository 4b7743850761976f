import * as z from 'zod'
import { PHONE_KINDS } from '../binary/shapes.js'
import { BASE64, isWellFormed } from './limits.js'

const text = z.string().refine(isWellFormed)
const phone = z.object({ kind: z.enum(PHONE_KINDS), number: text })
const tree = z.union([
  z.literal('Empty'),
  z.strictObject({ Count: z.uint32() }),
  z.strictObject({ Label: text }),
  z.strictObject({ Branch: z.array(z.lazy(() => tree)) }),
])

const SCHEMAS = {
  Small: z.object({ id: z.uint32(), name: text, active: z.boolean(), score: z.number() }),
  Contacts: z.array(z.object({ id: z.uint32(), name: text, email: text.nullable(), phones: z.array(phone) })),
  Readings: z.array(
    z.object({
      sensor: z.int().min(0).max(65535),
      time: z.uint32(),
      x: z.number(),
      y: z.number(),
      temperature: z.float32(),
      delta: z.int32(),
      ok: z.boolean(),
    }),
  ),
  Tree: tree,
  Document: z.object({ log: text, prose: text, data: z.string().regex(BASE64) }),
}

export default function readerFor(workload) {
  const schema = z.compile(SCHEMAS[workload])
  return (json) => schema.parse(JSON.parse(json))
}
