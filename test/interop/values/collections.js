import fc from 'fast-check'
import { scalars as s } from './scalars.js'
import { fixed, list, optional } from './shapes.js'

export const collections = {
  MaybeText: optional(s.Text),
  MaybeBool: optional(s.Bool),
  MaybeList: optional(list(optional(s.U64))),
  Octets: list(s.U8),
  Texts: list(s.Text),
  Floats: list(s.F32),
  Grid: list(list(s.I16)),
  Quad: fixed(s.U8, 4),
  Matrix: fixed(fixed(s.F64, 2), 3),
  NoItems: fixed(s.U32, 0),
  Single: fc.tuple(s.I32),
  Triple: fc.tuple(s.I128, s.Text, optional(s.Char)),
  Mixed: list(fc.tuple(s.F64, s.U64, s.Bytes)),
  Units: list(s.Unit),
  Hollow: fc.tuple(s.Unit, fixed(s.Unit, 2), s.U8),
}
