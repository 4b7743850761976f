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
const NOT_A_NUMBER = /^invalid type: string .*, expected [iu]64 at|^invalid number/

/** `example` is a suite, a type and a text; `respell` gets serde_json's error and the token at which it arose. */
export const ONLY_WE_READ = [
  {
    why: 'a whole number is an integer however it is spelled',
    example: ['scalars', 'U8', '1.0'],
    respell: (error, token) => NOT_AN_INTEGER.test(error) && asInteger(token),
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

function respellOnce(text, error) {
  // The column counts bytes, and is that of the token's last byte or of the byte before the token.
  const column = Number(/column (\d+)$/.exec(error)[1])
  const at = Buffer.from(text).subarray(0, column).toString().length
  for (const { 0: token, index } of text.matchAll(new RegExp(`\\[\\]|${TOKEN.source}`, TOKEN.flags))) {
    if (at < index || at > index + token.length) continue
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

/** `matches` gets our error. */
export const ONLY_RUST_READS = [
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
