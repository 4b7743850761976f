import fc from 'fast-check'
import { scalars as s } from './scalars.js'
import { dict, list, optional, struct, variant } from './shapes.js'

/** `grow` is applied to `leaf` up to three times. */
const recursive = (leaf, grow) => [1, 2, 3].reduce((inner) => fc.oneof(leaf, grow(inner)), leaf)

const Empty = struct({})
const Span = fc.tuple(s.U32, s.I64)
const Color = fc.constantFrom('red', 'dark green', '404', '1', 'größe', 'constructor')

const Shape = fc.oneof(
  variant('Point'),
  variant('Circle', s.F64),
  variant('Label', optional(s.Text)),
  variant('Line', fc.tuple(s.I16, s.U64)),
  variant('Rect', struct({ width: s.U32, height: optional(s.U32) })),
  variant('404', Empty),
  variant('__proto__', s.Unit),
)

const Contact = struct({
  name: s.Text,
  id: s.U64,
  age: optional(s.U8),
  height: s.F32,
  photo: optional(s.Bytes),
  color: Color,
  shapes: list(Shape),
  marker: s.Unit,
  scores: dict(s.Int),
})

export const definitions = {
  Marker: s.Unit,
  Span,
  Empty,
  Empties: list(Empty),
  Impossible: fc.constant(null),
  Contact,
  Book: list(Contact),
  Awkward: struct([
    ['type', s.U8],
    ['404', s.Text],
    ['first-name', s.Bool],
    ['1', s.I16],
    ['größe', optional(s.U32)],
    ['__proto__', optional(Span)],
    ['constructor', optional(s.Text)],
    ['toString', optional(s.U8)],
    ['toJSON', s.Char],
    ['a "b" \\c', s.I8],
  ]),
  Update: fc.record(
    { nick: optional(s.Text), id: s.U8, seen: s.Unit, limit: optional(s.U64) },
    { requiredKeys: ['id'], noNullPrototype: true },
  ),
  Shape,
  Color,
  Wide: fc.nat(129).map((index) => `V${index}`),
  Forest: recursive(Empty, dict),
  Tree: recursive(struct({ label: s.I32, children: fc.tuple(), next: s.Unit }), (tree) =>
    struct({ label: s.I32, children: list(tree), next: optional(tree) }),
  ),
  Expr: recursive(variant('Number', s.I64), (expr) =>
    fc.oneof(
      variant('Sum', fc.tuple(expr, expr)),
      variant('Call', struct({ name: s.Text, args: list(expr) })),
    ),
  ),
}
