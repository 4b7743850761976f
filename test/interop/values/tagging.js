import fc from 'fast-check'
import { scalars as s } from './scalars.js'
import { dict, optional, struct, variant } from './shapes.js'

const Point = struct({ x: s.I8, y: s.I8 })
const Switch = fc.constantFrom('On', 'Off', 'Auto')
const Inner = fc.oneof(variant('NotYet'), variant('Done', struct({ text: s.Text })))

const empty = variant('Empty')
const circle = variant('Circle', struct({ radius: s.U8, label: optional(s.Text) }))
const at = variant('At', Point)
const External = fc.oneof(empty, circle, at, variant('Count', s.U64), variant('Pair', fc.tuple(s.U8, s.Text)))
const large = s.U64.filter((count) => count > 255n)

export const tagging = {
  Point,
  Switch,
  External,
  Internal: fc.oneof(
    empty,
    circle,
    at,
    variant('Flags', dict(Switch)),
    variant('Nested', Inner),
    variant('Big', struct({ count: s.U64 })),
  ),
  Inner,
  Adjacent: fc.oneof(External, External, variant('Maybe', optional(s.Bool))),
  Untagged: fc.oneof(
    empty,
    variant('Small', s.U8),
    variant('Count', large),
    variant('Text', s.Text),
    variant('Pair', fc.tuple(s.Bool, s.Text)),
    circle,
    variant('Named', struct({ label: s.Text })),
  ),
}
