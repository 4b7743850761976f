// Where the codecs part from serde_json on purpose. A text that only they accept is respelled, one token at a
// time and only where serde_json stumbled, and serde_json must then read the same value from it.
import { NUMBER, TOKEN, decimal, parseTree, printTree } from './json-tree.js'

const unquote = (token) => /^"(.*)"$/.exec(token)?.[1]

function asInteger(token) {
  if (!NUMBER.test(token)) return undefined
  if (Number.isSafeInteger(Number(token))) return String(Number(token))
  const { sign, digits, power } = decimal(token)
  return power >= 0 && power < 40 ? sign + digits + '0'.repeat(power) : undefined
}

// serde_json has a scanner of its own for 128 bits, which stops at a quote, a point or an exponent.
const NOT_AN_INTEGER =
  /^invalid type: floating point|^trailing characters|^expected `[,"]`|^number out of range/
const NOT_A_NUMBER = /^invalid type: string .*, expected [iu]64( at|$)|^invalid number/
const UNTAGGED = /^data did not match any variant/

/** `example` is a suite, a type and a text; `respell` gets serde_json's error and the token at which it arose. */
export const ONLY_WE_READ = [
  {
    why: 'a whole number is an integer however it is spelled',
    example: ['scalars', 'U8', '1.0'],
    respell: (error, token) => (NOT_AN_INTEGER.test(error) || UNTAGGED.test(error)) && asInteger(token),
  },
  {
    why: 'a bigint is read from a decimal string',
    example: ['scalars', 'U64', '"18446744073709551615"'],
    respell: (error, token) => NOT_A_NUMBER.test(error) && /^"-?(0|[1-9]\d*)"$/.test(token) && unquote(token),
  },
  {
    why: "an empty array is PHP's empty object",
    example: ['maps', 'Counts', '[]'],
    respell: (error, token) =>
      error.startsWith('invalid type: sequence, expected a map') && token === '[]' && '{}',
  },
  {
    why: 'a repeated key keeps its last value, and the earlier ones are not looked at',
    example: ['maps', 'Cell', '{"row":"x","row":2,"marked":true}'],
  },
]

function withoutRepeats(tree) {
  if (tree.items) return { items: tree.items.map(withoutRepeats) }
  if (!tree.members) return tree
  const members = tree.members.map(([key, value]) => [JSON.stringify(JSON.parse(key)), withoutRepeats(value)])
  return { members: [...new Map(members)] }
}

/** Whether serde_json's error is about this token. */
function isAt(text, error, token, index) {
  // The column counts bytes, and is that of the token's last byte or of the byte before the token.
  const column = Number(/column (\d+)$/.exec(error)?.[1] ?? Infinity)
  const at = Buffer.from(text).subarray(0, column).toString().length
  if (at >= index && at <= index + token.length) return true
  // serde buffers what is tagged or flattened. Its error then comes at the end, and at best quotes the token.
  const isBuffered = column === Infinity || text[at - 1] === '}'
  const float = /floating point `(.*?)`/.exec(error)?.[1]
  return (
    isBuffered &&
    (UNTAGGED.test(error) || error.includes(`string ${token},`) || Number(float) === Number(token))
  )
}

function respellOnce(text, error) {
  for (const { 0: token, index } of text.matchAll(new RegExp(`\\[\\]|${TOKEN.source}`, TOKEN.flags))) {
    if (!isAt(text, error, token, index)) continue
    const mended = ONLY_WE_READ.map(({ respell }) => respell?.(error, token)).find(Boolean)
    if (mended && mended !== token) return text.slice(0, index) + mended + text.slice(index + token.length)
  }
  return undefined
}

/** serde_json's answer once the departures above are taken out of a well-formed text. */
export async function readRespelled(rust, text) {
  let json = printTree(withoutRepeats(parseTree(text)))
  for (;;) {
    const answer = await rust.read({ json })
    json = answer.refused && respellOnce(json, answer.refused)
    if (!json) return answer
  }
}

/** Our error is about a string that is not spelled as `strict` is, whatever its digits. */
const misspelled = (expected, strict) => (error) => {
  const text = new RegExp(`expected ${expected}.*?, got "(.*)"$`, 's').exec(error.message)?.[1]
  return text !== undefined && !strict.test(text)
}

/** `matches` gets our error. These hold for postcard too. */
export const STRICTER_THAN_RUST = [
  {
    why: 'a repeated element is refused, which a BTreeSet drops',
    example: ['rich', 'Numbers', '[1,1]'],
    matches: (error) => error.code === 'repeated-element',
  },
  {
    why: 'a date has the digits of RFC 3339, where chrono lets spaces, signs and other widths pass',
    example: ['rich', 'Day', '"2024-1- 2"'],
    matches: misspelled('a date', /^\d{4}-\d\d-\d\d$/),
  },
  {
    why: 'and so has a time',
    example: ['rich', 'Instant', '"2024-01-02T3:04:05+0100"'],
    matches: misspelled('an RFC 3339 time', /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:\d\d)$/i),
  },
]

export const ONLY_RUST_READS = [
  ...STRICTER_THAN_RUST,
  {
    why: 'a UUID is hyphenated, where the uuid crate reads three more forms',
    example: ['rich', 'Uuid', '"123e4567e89b12d3a456426614174000"'],
    matches: misspelled('a hyphenated UUID', /^\w{8}(-\w{4}){3}-\w{12}$/),
  },
  {
    why: 'a tag is a string, where serde reads an adjacent one as it does a unit variant',
    example: ['tagging', 'Adjacent', '{"kind":{"Empty":null}}'],
    matches: (error) => error.message === `Adjacent: expected a variant's name in "kind", got object`,
  },
  {
    why: 'a struct is not read from an array',
    example: ['maps', 'Cell', '[2,true]'],
    matches: (error) => error.message.endsWith(': expected object, got array'),
  },
  {
    why: 'no integer key is spelled "-0", which serde_json lets pass for i128 alone',
    example: ['maps', 'ByI128', '{"-0":true}'],
    matches: (error) => error.message === 'ByI128["-0"]: expected an integer, got "-0"',
  },
]

/** An untagged union does not stumble on a repeated key or on `1.0`: serde goes on to a later variant. */
export const withoutRepeatsOrWholeFloats = (text) =>
  printTree(withoutRepeats(parseTree(text))).replace(TOKEN, (token) => asInteger(token) ?? token)
