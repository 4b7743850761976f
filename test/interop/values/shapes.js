import fc from 'fast-check'

export const list = (item) => fc.array(item, { maxLength: 5 })
export const fixed = (item, length) => fc.array(item, { minLength: length, maxLength: length })
export const optional = (item) => fc.option(item, { freq: 3 })

/** Fields are given as entries where one is named `__proto__`. */
export function struct(fields) {
  const entries = Array.isArray(fields) ? fields : Object.entries(fields)
  return fc
    .tuple(...entries.map(([name, value]) => value.map((drawn) => [name, drawn])))
    .map(Object.fromEntries)
}

export const variant = (tag, value) => struct({ tag: fc.constant(tag), ...(value && { value }) })

// A `Map` would hold two equal objects as two keys.
const identity = ([key]) => (typeof key === 'object' ? JSON.stringify(key) : key)
const entries = (key, value) =>
  fc.uniqueArray(fc.tuple(key, value), { maxLength: 5, selector: identity, comparator: 'SameValueZero' })

export const map = (key, value) => entries(key, value).map((pairs) => new Map(pairs))

export const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary', maxLength: 70, size: 'max' }),
  fc.constantFrom('__proto__', 'constructor', 'toJSON', '0', '404', '\ufeff'),
)

export const dict = (value) => entries(text, value).map(Object.fromEntries)
