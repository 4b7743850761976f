import { PHONE_KINDS } from '../binary/shapes.js'
import { BASE64, F32_MAX, I32_MAX, I32_MIN, U32_MAX } from './limits.js'

const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })
const array = (items) => ({ type: 'array', items })
const integer = (minimum, maximum) => ({ type: 'integer', minimum, maximum })
const variant = (properties) => ({ ...object(properties), additionalProperties: false })

const u32 = integer(0, U32_MAX)
const f64 = { type: 'number' }
const f32 = { type: 'number', minimum: -F32_MAX, maximum: F32_MAX }
const bool = { type: 'boolean' }

/** `text` is the schema of a string. */
export function jsonSchemas(text) {
  const phone = object({ kind: { type: 'string', enum: PHONE_KINDS }, number: text })
  return {
    Small: object({ id: u32, name: text, active: bool, score: f64 }),
    Contacts: array(
      object({ id: u32, name: text, email: { ...text, nullable: true }, phones: array(phone) }),
    ),
    Readings: array(
      object({
        sensor: integer(0, 65535),
        time: u32,
        x: f64,
        y: f64,
        temperature: f32,
        delta: integer(I32_MIN, I32_MAX),
        ok: bool,
      }),
    ),
    Tree: {
      anyOf: [
        { type: 'string', const: 'Empty' },
        variant({ Count: u32 }),
        variant({ Label: text }),
        variant({ Branch: array({ $ref: '#' }) }),
      ],
    },
    Document: object({ log: text, prose: text, data: { type: 'string', pattern: BASE64.source } }),
    Events: array(
      object({ id: { type: 'integer' }, author: { type: 'integer' }, offset: { type: 'integer' } }),
    ),
  }
}
