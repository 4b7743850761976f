/** Translates a valid JavaScript regular expression, read with the `u` flag, into one for PCRE that means the same. */

export class UnsupportedPattern extends Error {
  override readonly name = 'UnsupportedPattern'
}

const ESCAPE = String.raw`\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|[upP]\{.*?\}|u\w{4}|x\w\w|c\w|k<.*?>|[1-9]\d*|.)`
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[(?:\\.|[^\]\\])*\]|\(\?(?:<?[=!]|<.*?>|[a-z-]*:)|\{[\d,]+\}|.`,
  'gsu',
)
const CLASS_ITEM = new RegExp(`(${ESCAPE}|.)(?:-(${ESCAPE}|.))?`, 'gsu')

const SPACE = String.raw`\x09-\x0d\x{2028}\x{2029}\x{feff}\p{Zs}`
const NOT_SPACE = String.raw`\x00-\x08\x0e-\x1f!-\x9f\xa1-\x{167f}\x{1681}-\x{1fff}\x{200b}-\x{2027}\x{202a}-\x{202e}\x{2030}-\x{205e}\x{2060}-\x{2fff}\x{3001}-\x{fefe}\x{ff00}-\x{10ffff}`
const NOTHING = String.raw`[^\x00-\x{10ffff}]`
const CONTROLS: Readonly<Record<string, number>> = { 0: 0, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }

/** PCRE knows the general categories only by their short names. */
const CATEGORIES = new Map(
  `Letter=L Cased_Letter=L& LC=L& Uppercase_Letter=Lu Lowercase_Letter=Ll Titlecase_Letter=Lt Modifier_Letter=Lm
  Other_Letter=Lo Mark=M Combining_Mark=M Nonspacing_Mark=Mn Spacing_Mark=Mc Enclosing_Mark=Me Number=N
  Decimal_Number=Nd digit=Nd Letter_Number=Nl Other_Number=No Punctuation=P punct=P Connector_Punctuation=Pc
  Dash_Punctuation=Pd Open_Punctuation=Ps Close_Punctuation=Pe Initial_Punctuation=Pi Final_Punctuation=Pf
  Other_Punctuation=Po Symbol=S Math_Symbol=Sm Currency_Symbol=Sc Modifier_Symbol=Sk Other_Symbol=So Separator=Z
  Space_Separator=Zs Line_Separator=Zl Paragraph_Separator=Zp Other=C Control=Cc cntrl=Cc Format=Cf Surrogate=Cs
  Private_Use=Co Unassigned=Cn Assigned=^Cn`
    .split(/\s+/)
    .map((pair) => pair.split('=') as [string, string]),
)

/** What stands in brackets for an escape such as `\d`. Undefined if the atom is one character. */
function setOf(atom: string): string | undefined {
  if (/^\\[dDwW]$/.test(atom)) return atom
  if (/^\\[sS]$/.test(atom)) return atom === '\\s' ? SPACE : NOT_SPACE
  const [, sign, name] = /^(\\[pP])\{(?:gc=|General_Category=)?(.*)\}$/.exec(atom) ?? []
  return name && `${sign}{${CATEGORIES.get(name) ?? name}}`
}

function codePointOf(atom: string): number {
  if (atom[0] !== '\\') return atom.codePointAt(0)!
  const kind = atom[1]!
  if (kind === 'c') return atom.charCodeAt(2) % 32
  if (kind !== 'u' && kind !== 'x') return CONTROLS[kind] ?? kind.charCodeAt(0)
  return String.fromCodePoint(...atom.match(/[\da-f]+/gi)!.map((hex) => parseInt(hex, 16))).codePointAt(0)!
}

function spell(point: number): string {
  const character = String.fromCodePoint(point)
  if (/[\\^$.|?*+()[\]{}/-]/.test(character)) return `\\${character}`
  return /[ -~]/.test(character) ? character : `\\x{${point.toString(16)}}`
}

const isSurrogate = (point: number): boolean => point >= 0xd800 && point <= 0xdfff

/** PCRE refuses to name a surrogate, and no checked string has one. */
function range(first: number, last: number): string {
  const [from, to] = [isSurrogate(first) ? 0xe000 : first, isSurrogate(last) ? 0xd7ff : last]
  return from > to ? '' : from === to ? spell(from) : `${spell(from)}-${spell(to)}`
}

function characterClass(token: string): string {
  const negated = token[1] === '^'
  const items = [...token.slice(negated ? 2 : 1, -1).matchAll(CLASS_ITEM)]
    .map(([, first, last]) => setOf(first!) ?? range(codePointOf(first!), codePointOf(last ?? first!)))
    .join('')
  if (items === '') return negated ? '(?s:.)' : NOTHING
  // To PCRE, `[:a:]` and `[=a=]` are POSIX classes.
  return `[${negated ? '^' : ''}${items.replace(/^[:=]/, '\\$&')}]`
}

const opensCapture = (token: string): boolean => token === '(' || /^\(\?<[^=!]/.test(token)
const isBackreference = (token: string): boolean => /^\\[k1-9]/.test(token)

function translate(token: string, groups: readonly string[]): string {
  if (token === '.') return String.raw`[^\n\r\x{2028}\x{2029}]`
  if (opensCapture(token)) return '('
  if (/^(?:[(){|*+?^$]|\\[bBdDwW])/.test(token)) return token
  if (token[0] === '[') return characterClass(token)
  if (isBackreference(token)) {
    const number = token[1] === 'k' ? groups.indexOf(`(?${token.slice(2)}`) + 1 : token.slice(1)
    // In JavaScript, a group that took no part matches the empty string.
    return `(?(${number})\\g{${number}})`
  }
  const set = setOf(token)
  return set ? `[${set}]` : range(codePointOf(token), codePointOf(token)) || NOTHING
}

/** PCRE has to know how far to look behind, for each alternative at the top of the assertion. */
function hasOpenLookbehind(tokens: readonly string[]): boolean {
  const open: string[] = []
  const isLookbehind = (opener: string): boolean => /^\(\?<[=!]/.test(opener)
  return tokens.some((token) => {
    if (token[0] === '(') open.push(token)
    else if (token === ')') open.pop()
    const innermost = open.findLast((opener) => /^\(\?<?[=!]/.test(opener))
    if (!innermost || !isLookbehind(innermost)) return false
    return (
      /^(?:[*+?]|\{\d+,)/.test(token) ||
      isBackreference(token) ||
      (token === '|' && !isLookbehind(open.at(-1)!))
    )
  })
}

export function toPcre(pattern: string): string {
  const tokens = pattern.match(TOKEN) ?? []
  if (hasOpenLookbehind(tokens))
    throw new UnsupportedPattern(
      `PHP cannot check the pattern /${pattern}/: its lookbehind has no fixed length`,
    )
  const groups = tokens.filter(opensCapture)
  return tokens.map((token) => translate(token, groups)).join('')
}
