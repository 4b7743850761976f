import fc from 'fast-check'
import { scalars as s } from './scalars.js'
import { list, map, struct, text } from './shapes.js'

// Values are drawn in the order and the spelling in which Rust writes them, so that bytes can be compared.
const byNumber = (a, b) => a - b
const byUtf8 = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))
const set = (element, order) => list(element).map((elements) => new Set(elements.toSorted(order)))

const LEVELS = ['Low', 'Middle', 'High']
const Level = fc.constantFrom(...LEVELS)
const Uuid = fc.uuid()

const years = { min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }
const iso = fc.date(years).map((date) => date.toISOString())
const Day = iso.map((time) => time.slice(0, 10))
const fraction = fc.constantFrom('', '.120', '.000001', '.999999999')
const time = (...offsets) =>
  fc
    .tuple(iso, fraction, fc.constantFrom(...offsets))
    .map(([start, digits, offset]) => start.slice(0, 19) + digits + offset)

const key = text.filter((name) => !/^\d+$/.test(name))
const { Anything } = fc.letrec((tie) => ({
  Anything: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, false, 2n ** 64n - 1n, 2n ** 53n + 1n),
    s.Int,
    s.I16.map((number) => number + 0.25),
    text,
    list(tie('Anything')),
    map(key, tie('Anything')).map((all) => Object.fromEntries([...all].toSorted(([a], [b]) => byUtf8(a, b)))),
  ),
}))

export const rich = {
  Uuid,
  Day,
  Instant: time('Z'),
  LocalTime: time('Z', '+05:45', '-23:59'),
  Anything,
  Numbers: set(s.I16, byNumber),
  Words: set(text, byUtf8),
  Uuids: set(Uuid, byUtf8),
  Levels: set(Level, (a, b) => LEVELS.indexOf(a) - LEVELS.indexOf(b)),
  ByUuid: map(Uuid, Day),
  Level,
  Registers: struct({ a: s.U16, b: s.U32, c: s.U64, d: s.U128, e: s.I16, f: s.I32, g: s.I64, h: s.I128 }),
}
