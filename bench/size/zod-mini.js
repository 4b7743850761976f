import * as z from 'zod/mini'

const type = z.union([
  z.enum(['Mobile', 'Home', 'Work']),
  z.object({ Custom: z.object({ name: z.string() }) }),
])
const book = z.array(z.object({ name: z.string(), phone: z.array(z.object({ type, number: z.string() })) }))

globalThis.used = [(text) => book.parse(JSON.parse(text))]
