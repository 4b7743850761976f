/** Random OpenAPI 3.1 schemas, many of them odd or contradictory, and values that often fit them. */
export const COMPONENTS = ['Pet', 'pet', 'string', '1st']

const KEYS = ['id', 'kind', 'name', '@type', 'a-b']
const TEXTS = [
  '',
  'a',
  'b',
  'Pet',
  'é🎉',
  '2024-02-29',
  '2024-02-29t23:59:59.5+01:00',
  '123E4567-e89b-12d3-a456-426614174000',
]
const SCALARS = [null, true, false, 0, 1, -3, 1.5, 2 ** 31, ...TEXTS]

const reference = (random) => ({ $ref: `#/components/schemas/${random.pick(COMPONENTS)}` })

/** Each of the entries, now and then. */
const someOf = (random, entries) =>
  Object.fromEntries(Object.entries(entries).filter(() => random.chance(0.2)))

/** A reference stands only below a property or an element, since a validator would go round a bare circle. */
export function randomSchema(random, depth = 0, mayRefer = false) {
  const inner = () => randomSchema(random, depth + 1, true)
  const beside = () => randomSchema(random, depth + 1, mayRefer)
  const typed = (type) => ({ type: random.chance(0.2) ? [type, 'null'] : type })
  const object = (own = {}) => ({
    ...typed('object'),
    properties: {
      ...Object.fromEntries(random.some(KEYS, random.below(4)).map((key) => [key, inner()])),
      ...own,
    },
    required: [...new Set([...random.some(KEYS, random.below(2)), ...Object.keys(own)])],
    ...someOf(random, { additionalProperties: random.pick([false, true, { type: 'string' }]) }),
  })
  const leaves = [
    () => ({
      ...typed('string'),
      ...someOf(random, {
        format: random.pick(['date', 'date-time', 'uuid', 'binary']),
        maxLength: 2,
        minLength: 1,
        pattern: '^\\p{L}',
      }),
    }),
    () => ({
      ...typed(random.pick(['integer', 'number'])),
      ...someOf(random, { format: 'int32', minimum: -0.5, exclusiveMaximum: 1.5, multipleOf: 3 }),
    }),
    () => ({ enum: random.some(SCALARS, 1 + random.below(3)) }),
    () => ({
      type: random.some(['string', 'integer', 'boolean', 'null', 'array', 'object'], 1 + random.below(2)),
    }),
    () => (mayRefer ? reference(random) : {}),
    () => (mayRefer ? reference(random) : { const: 'a' }),
  ]
  const branches = [
    object,
    object,
    () => ({
      ...typed('array'),
      items: inner(),
      ...someOf(random, { uniqueItems: true, minItems: 1, prefixItems: [inner()] }),
    }),
    () => ({ [random.pick(['oneOf', 'anyOf', 'allOf'])]: random.times(2, beside) }),
    () => ({ allOf: [mayRefer ? reference(random) : object(), object()] }),
    () => ({ ...object(), anyOf: [object(), beside()] }),
    () => ({
      oneOf: ['a', 'b'].map((tag) => object({ kind: { const: tag } })),
      discriminator: { propertyName: 'kind' },
    }),
  ]
  const schema = random.pick(random.chance([0.9, 0.5, 0.2][depth] ?? 0) ? branches : leaves)()
  return { ...schema, ...someOf(random, { default: random.pick([...SCALARS, [], {}]) }) }
}

export function randomValue(random, schema, schemas, depth = 0) {
  if (depth > 6 || typeof schema !== 'object') return random.pick(SCALARS)
  const valueOf = (inner) => randomValue(random, inner, schemas, depth + 1)
  if (schema.$ref) return valueOf(schemas[schema.$ref.split('/').at(-1)])
  if (schema.enum || schema.const) return random.pick(schema.enum ?? [schema.const])

  const choice = schema.oneOf ?? schema.anyOf
  const parts = (schema.allOf ?? (choice ? [random.pick(choice)] : [])).map(valueOf)
  const type = random.pick([schema.type].flat())
  if (type === 'object') {
    const keys = KEYS.filter(
      (key) => schema.required?.includes(key) || random.chance(schema.properties?.[key] ? 0.7 : 0.05),
    )
    parts.push(Object.fromEntries(keys.map((key) => [key, valueOf(schema.properties?.[key])])))
  }
  if (parts.length > 0)
    return parts.every((part) => part?.constructor === Object) ? Object.assign({}, ...parts) : parts[0]
  if (type === 'array') return random.times(random.below(3), () => valueOf(schema.items))
  return type === 'null' ? null : random.pick(type === 'string' ? TEXTS : SCALARS)
}
