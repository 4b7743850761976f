import { beforeBlanks, nextLine } from './text.ts'

/** Remembers the latest run of whole-line comments, for whatever starts the line below it. */
export class DocComments {
  readonly #text: string
  #doc = ''
  #lineBelow = -1

  constructor(text: string) {
    this.#text = text
  }

  /** Takes note of the comment whose `#` stands at an offset. */
  add(hash: number): void {
    const text = this.#text
    const lineStart = beforeBlanks(text, hash)
    const before = text[lineStart - 1] ?? '\n'
    if (before !== '\n' && before !== '\ufeff') return
    const end = nextLine(text, hash)
    const line = text.slice(hash + (text[hash + 1] === ' ' ? 2 : 1), end).replace(/\r?\n/, '')
    this.#doc = lineStart === this.#lineBelow ? `${this.#doc}\n${line}` : line
    this.#lineBelow = end
  }

  above(at: number): string {
    return beforeBlanks(this.#text, at) === this.#lineBelow ? this.#doc : ''
  }
}
