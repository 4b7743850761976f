import fc from 'fast-check'
import { fromHex, toHex } from './agreement.js'
import { parseTree, printTree } from './json-tree.js'

/** `roll(n)` gives the next of a seeded run of integers below n. */
export function dice(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_007 })
  let at = 0
  return (below) => numbers[at++ % numbers.length] % below
}

const pick = (roll, list) => list[roll(list.length)]

const padding = (count) => Array(count).fill(0x80)

/** Each gives what takes the place of one byte. */
const BYTE_DAMAGE = [
  (byte, roll) => [byte ^ (1 << roll(8))],
  (_, roll) => [pick(roll, [0, 1, 2, 0x7f, 0x80, 0xff])],
  () => [],
  (byte, roll) => [roll(256), byte],
  (byte, roll) => [byte, roll(256)],
  // An overlong varint, up to and past the longest that each width allows.
  (byte, roll) => [byte | 0x80, ...padding(pick(roll, [0, 1, 2, 3, 4, 8, 9, 17, 18])), 0],
  // A varint whose last byte does or does not overflow its width.
  (_, roll) => [...Array(pick(roll, [2, 4, 9, 18])).fill(0xff), pick(roll, [1, 2, 3, 4, 0x0f, 0x10])],
  // Not UTF-8: an overlong form, a surrogate, past U+10FFFF.
  (_, roll) => fromHex(pick(roll, ['02c080', '03eda080', '04f4908080'])),
]

export function damagePostcard(hex, roll) {
  const bytes = [...fromHex(hex)]
  if (roll(8) === 0) return toHex(bytes.slice(0, roll(bytes.length + 1)))
  // Lengths, tags and indices gather at the front.
  const at = roll(4) === 0 ? 0 : roll(Math.max(bytes.length, 1))
  return toHex(bytes.toSpliced(at, 1, ...pick(roll, BYTE_DAMAGE)(bytes[at] ?? 0, roll)))
}

const NUMBERS =
  `0 -0 1 -1 1.0 1e2 1.5 128 256 -129 65536 2147483648 4294967296 9007199254740991 9007199254740992
  -9007199254740993 9223372036854775808 -9223372036854775809 18446744073709551615 18446744073709551616
  340282366920938463463374607431768211456 1e39 1e999 1e-999`.split(/\s+/)
const KEYS = [
  ...NUMBERS,
  '',
  ' 1',
  '+1',
  '01',
  '0x1',
  '1.',
  'true',
  'NaN',
  'Infinity',
  'ab',
  'toString',
  '__proto__',
].map((name) => `"${name}"`)
const OTHERS = [
  'null',
  'true',
  '[]',
  '{}',
  '[1]',
  '[256]',
  '[null]',
  '"\\ud800"',
  '"AA=="',
  '"AA"',
  '"AB=="',
  '"-_-_"',
]
const VALUES = [...NUMBERS, ...KEYS, ...OTHERS, ...OTHERS]

/** Each gives what takes the place of one item of an array or member of an object. */
const PART_DAMAGE = [
  () => [],
  (part) => [part, part],
  (part, other) => [other, part],
  (part, other) => [part, other],
  (_, other) => [other],
]

/** The same content in another shape. */
function reshape(tree) {
  if (tree.members) return { items: tree.members.map(([, value]) => value) }
  if (tree.items) return { members: tree.items.map((item, index) => [`"${index}"`, item]) }
  return tree.startsWith('"') ? { members: [[tree, 'null']] } : `"${tree}"`
}

function damageTree(tree, roll) {
  const parts = tree.items ?? tree.members ?? []
  if (parts.length === 0 || roll(6) === 0) return roll(4) === 0 ? reshape(tree) : pick(roll, VALUES)
  const at = roll(parts.length)
  const part = parts[at]
  const replace = (deeper, other) =>
    parts.toSpliced(at, 1, ...(roll(2) ? [deeper] : pick(roll, PART_DAMAGE)(part, other)))
  if (tree.items) return { items: replace(damageTree(part, roll), pick(roll, VALUES)) }
  const other = roll(2) ? [pick(roll, KEYS), part[1]] : [part[0], pick(roll, VALUES)]
  return { members: replace([part[0], damageTree(part[1], roll)], other) }
}

export function damageJson(text, roll) {
  if (roll(3) > 0) return printTree(damageTree(parseTree(text), roll))
  const characters = Array.from(text)
  const at = roll(characters.length + 1)
  if (roll(6) === 0) return characters.slice(0, at).join('')
  return characters.toSpliced(at, roll(2), pick(roll, ['', ...'"\\,:{}[]-+.e09 \n\0\u00a0'])).join('')
}
