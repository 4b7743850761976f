import fc from 'fast-check'
import { scalars as s } from './scalars.js'
import { dict, list, map, optional, struct, variant } from './shapes.js'

const Suit = fc.constantFrom('clubs', '7', '__proto__')
const Side = fc.oneof(variant('Left'), variant('Right'))
const Cell = struct({ row: s.U8, marked: s.Bool })
const integers = ['U8', 'U16', 'U32', 'U64', 'U128', 'I8', 'I16', 'I32', 'I64', 'I128']

export const maps = {
  Counts: dict(s.U32),
  Nested: dict(dict(optional(s.Bool))),
  ByText: map(s.Text, s.I64),
  ByChar: map(s.Char, s.U8),
  ByBool: map(s.Bool, s.Text),
  ByInt: map(s.Int, s.U8),
  ...Object.fromEntries(integers.map((name) => [`By${name}`, map(s[name], s.Bool)])),
  ByF32: map(s.F32, s.U8),
  ByF64: map(s.F64, s.U8),
  ByEnum: map(Suit, s.U16),
  ByUnits: map(Side, s.Unit),
  ByAlias: map(s.U16, list(s.U8)),
  ByTuple: map(fc.tuple(s.Bool, s.I8), s.Text),
  ByStruct: map(Cell, s.U64),
  ByList: map(list(s.Bool), s.U8),
  Id: s.U16,
  Suit,
  Side,
  Cell,
}
