import fc from 'fast-check'
import { scalars as s } from './scalars.js'
import { struct, variant } from './shapes.js'

const RULES = ['Lower', 'Upper', 'Pascal', 'Camel', 'Snake', 'ScreamingSnake', 'Kebab', 'ScreamingKebab']
const FIELDS = 'first_name id _private trailing_ two__bars line_1_of_2 mixedCase_URL größe_ändern own_name'

// No rule changes a name in JavaScript, so the same values serve them all.
const Fields = struct(FIELDS.split(' ').map((name) => [name, s.U8]))
const Values = fc.constantFrom('X', 'DarkRed', 'IOError', 'Utf8', 'GrößeÄndern')
const Variants = fc.oneof(
  variant('HTTPServer'),
  variant('V2Beta', s.U8),
  variant('With_Bar', struct({ kept_name: s.U8 })),
  variant('GrößeÄndern', struct({ new_size: s.U8 })),
  variant('OwnName'),
)

export const renaming = Object.assign(
  { Fields },
  ...RULES.map((rule) => ({
    [`${rule}Fields`]: Fields,
    [`${rule}Variants`]: Variants,
    [`${rule}Values`]: Values,
  })),
)
