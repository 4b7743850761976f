/**
 * Learns the form's fields by asking the codecs what they accept, so that a field or variant added to the
 * schema gets an input at once. An ordinary app has no need of this: it writes its form against the types.
 */
import { type Codec, TransportError } from 'vite-plugin-transport/runtime'
import * as schema from '../../contacts.transport.toml'
import type { JsonObject } from '../state.ts'

export interface Field {
  name: string
  /** Whatever has no input of its own is typed as JSON. */
  kind: 'text' | 'number' | 'flag' | 'choice' | 'json'
  optional: boolean
  choices: readonly unknown[]
  /** A value that the field accepts. */
  example: unknown
  accepts: (value: unknown) => boolean
}

export interface Variant {
  tag: string
  /** A struct variant's fields. Any other payload is one field with an empty name. */
  fields?: Field[]
}

const ENUMS = Object.values(schema).flatMap((codec): (readonly unknown[])[] =>
  typeof codec === 'object' && 'values' in codec ? [codec.values] : [],
)

const GUESSES = ['', '?', 0, 1, false, [], {}, ...ENUMS.flat()]

function faultIn<T>(codec: Codec<T>, json: unknown): TransportError | undefined {
  try {
    codec.fromJsonValue(json)
    return undefined
  } catch (error) {
    if (error instanceof TransportError) return error
    throw error
  }
}

/** Postcard reads zeros as '', 0, false, null or []. A `char` cannot be empty, so ones are tried next. */
function exampleOf<T>(codec: Codec<T>, firstByte?: number): unknown {
  for (const filler of [0, 1]) {
    const bytes = new Uint8Array(4096).fill(filler)
    bytes[0] = firstByte ?? filler
    try {
      return codec.toJsonValue(codec.takePostcard(bytes).value)
    } catch {
      continue
    }
  }
  return undefined
}

function describe(name: string, example: unknown, accepts: (value: unknown) => boolean): Field {
  const field = { name, example, accepts, optional: accepts(null), choices: [] }
  if (accepts('?')) return { ...field, kind: 'text' }
  if (accepts(1)) return { ...field, kind: 'number' }
  if (accepts(true) && !field.optional) return { ...field, kind: 'flag' }
  const choices = [[true, false], ...ENUMS].findLast((values) => values.every(accepts))
  if (choices) return { ...field, kind: 'choice', choices }
  // An optional's own example is null, which shows nothing of its shape.
  const examples = [[], ...Object.values<unknown>(schema).map((codec) => exampleOf(codec as Codec<unknown>))]
  return { ...field, kind: 'json', example: examples.find((value) => value && accepts(value)) ?? example }
}

export function fieldsOf<T>(codec: Codec<T>): Field[] {
  const example = { ...(exampleOf(codec) as JsonObject) }
  const accepts = (name: string) => (value: unknown) =>
    faultIn(codec, { ...example, [name]: value })?.path[0] !== name

  // Where bytes gave no example, each error names the next field to find a value for.
  let fault: TransportError | undefined
  while ((fault = faultIn(codec, example)) && !Object.hasOwn(example, String(fault.path[0]))) {
    const name = String(fault.path[0])
    example[name] = GUESSES.find(accepts(name))
  }
  const complete = fault ? example : (codec.toJsonValue(codec.fromJsonValue(example)) as JsonObject)
  return Object.keys(complete).map((name) => describe(name, complete[name], accepts(name)))
}

export function variantsOf<T>(codec: Codec<T>): Variant[] {
  const variants: Variant[] = []
  // A union's first byte is the index of its variant.
  for (let example; variants.length < 128 && (example = exampleOf(codec, variants.length));) {
    if (typeof example === 'string') {
      variants.push({ tag: example })
      continue
    }
    const [tag, payload] = Object.entries(example)[0]!
    const accepts = (value: unknown) => !faultIn(codec, { [tag]: value })
    const fields =
      payload?.constructor === Object
        ? Object.keys(payload).map((name) =>
            describe(name, payload[name], (value) => accepts({ ...payload, [name]: value })),
          )
        : [describe('', payload, accepts)]
    variants.push({ tag, fields })
  }
  return variants
}
