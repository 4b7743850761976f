import * as v from 'valibot'

const type = v.union([
  v.picklist(['Mobile', 'Home', 'Work']),
  v.object({ Custom: v.object({ name: v.string() }) }),
])
const book = v.array(v.object({ name: v.string(), phone: v.array(v.object({ type, number: v.string() })) }))

globalThis.used = [(text) => v.parse(book, JSON.parse(text))]
