/** Writes text that a regular expression is likely to match. Assertions are passed over, so the caller has to test it. */
import type { Random } from './random.ts'

interface Draft {
  readonly random: Random
  /** Repetitions go on until the text is this long. With none, each is short. */
  readonly goal: number | undefined
  /** Punctuation is used even where a letter or a digit would do. */
  readonly wild: boolean
  readonly groups: Map<string, string>
  readonly chars: string[]
}

type Writer = (draft: Draft) => void

const MAX_LENGTH = 100_000
const GROUP = /\((?:\?(?:<?[=!]|<([^>]+)>|[a-z-]*:))?/y
const ASSERTION = /[$^]|\\[bB]/y
const BACK_REFERENCE = /\\([1-9]\d*)|\\k<([^>]+)>/y
const ONE_CHARACTER =
  /\[(?:\\.|[^\]\\])*\]|\\[pPu]\{[^}]*\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|\\u....|\\x..|\\c.|\\.|./suy
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y

/** The engine itself says which characters a class has. Printable ASCII is preferred. */
function charactersOf(source: string): string[] {
  const test = new RegExp(`^${source}$`, 'u')
  const found: string[] = []
  const search = (first: number, last: number, enough: number): void => {
    for (let point = first; point <= last && found.length < enough; point++) {
      if (test.test(String.fromCodePoint(point))) found.push(String.fromCodePoint(point))
    }
  }
  search(0x20, 0x7e, Infinity)
  if (found.length === 0) search(0xa0, 0xd7ff, 40)
  if (found.length === 0) search(0, 0x9f, 40)
  if (found.length === 0) search(0xe000, 0x10ffff, 40)
  return found
}

function characterWriter(source: string): Writer {
  const all = charactersOf(source)
  const plain = all.filter((char) => /[a-z\d]/i.test(char))
  return ({ random, wild, chars }) => {
    if (all.length > 0) chars.push(random.pick(wild || plain.length === 0 ? all : plain))
  }
}

function repeated(write: Writer, min: number, max: number): Writer {
  return (draft) => {
    const { random, goal, chars } = draft
    const least = goal === undefined ? random.between(min, Math.min(max, min + 5)) : min
    for (let count = 0; count < Math.min(max, MAX_LENGTH) && chars.length < MAX_LENGTH; count++) {
      const before = chars.length
      if (count >= least && before >= (goal ?? 0)) return
      write(draft)
      if (count >= least && chars.length === before) return
    }
  }
}

/** Reads a pattern that is known to be valid under the `u` flag. */
class Parser {
  readonly #source: string
  #at = 0
  #groups = 0

  constructor(source: string) {
    this.#source = source
  }

  /** Up to the end of the pattern, or past that of the open group. */
  alternatives(): Writer {
    const options: Writer[][] = [[]]
    while (this.#at < this.#source.length && !this.#take(/\)/y)) {
      if (this.#take(/\|/y)) options.push([])
      else options.at(-1)!.push(this.#quantified(this.#atom()))
    }
    return (draft) => draft.random.pick(options).forEach((write) => write(draft))
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at
    const found = token.exec(this.#source)
    if (found) this.#at = token.lastIndex
    return found
  }

  #atom(): Writer {
    if (this.#take(ASSERTION)) return () => {}
    const group = this.#take(GROUP)
    if (group) return this.#group(group[0], group[1])
    const reference = this.#take(BACK_REFERENCE)
    if (!reference) return characterWriter(this.#take(ONE_CHARACTER)![0])
    return ({ groups, chars }) => void chars.push(...(groups.get(reference[1] ?? reference[2]!) ?? ''))
  }

  #group(opening: string, name: string | undefined): Writer {
    const keys = opening === '(' || name ? [String(++this.#groups), name ?? ''] : []
    const write = this.alternatives()
    if (/[=!]$/.test(opening)) return () => {}
    return (draft) => {
      const start = draft.chars.length
      write(draft)
      for (const key of keys) draft.groups.set(key, draft.chars.slice(start).join(''))
    }
  }

  #quantified(write: Writer): Writer {
    const found = this.#take(QUANTIFIER)
    if (!found) return write
    const [, sign, min, comma, max] = found
    if (sign) return repeated(write, sign === '+' ? 1 : 0, sign === '?' ? 1 : Infinity)
    return repeated(write, Number(min), comma ? Number(max || Infinity) : Number(min))
  }
}

export type PatternSampler = (random: Random, goal: number | undefined, wild: boolean) => string

export function patternSampler(pattern: string): PatternSampler {
  const write = new Parser(pattern).alternatives()
  return (random, goal, wild) => {
    const chars: string[] = []
    write({ random, goal, wild, groups: new Map(), chars })
    return chars.join('')
  }
}
