import fc from 'fast-check'
import { scalars as s } from './scalars.js'
import { list, optional, struct, variant } from './shapes.js'

const pageFields = (item) => ({ items: list(item), first: optional(item) })
const page = (item) => struct(pageFields(item))

const Entity = struct({ entity_id: s.U64 })
const Slug = fc.stringMatching(/^[a-z]+$/)

export const options = {
  Names: page(s.Text),
  Outcomes: page(fc.oneof(variant('Ok', s.U64), variant('Err', page(s.Bool)))),
  Entity,
  Listing: struct({ entity_id: s.U64, ...pageFields(s.U8), page_title: s.Text }),
  Sparse: struct({ nick: optional(s.Text), id: s.U8, scores: optional(list(optional(s.U8))) }),
  Strict: struct({ id: s.U8, note: optional(s.Text) }),
  Defaults: struct({ volume: s.U8, tags: list(s.Text), limit: optional(s.U64), owner: Entity }),
  Constants: fc.constant({ format: 'v1', revision: 300, live: true }),
  Constrained: struct({
    level: fc.integer({ min: -1, max: 127 }),
    ratio: fc.float({ min: 0, max: Math.fround(0.1), noNaN: true }),
    age: optional(s.U64.filter((age) => age >= 18n)),
    name: fc.string({ unit: 'binary', minLength: 2, maxLength: 3 }),
    few: fc.array(s.Bool, { minLength: 1, maxLength: 2 }),
    slug: Slug,
  }),
  Slug,
}
