import type { Span } from '../../schema/source.ts'

/** From this place in the output up to the next mark or the end of the line, the text comes from `span`. */
export interface Mark {
  readonly line: number
  readonly column: number
  readonly span: Span | undefined
}

const OPENERS = '{[('
const CLOSERS = '}])'

/** Holds white space back until text follows, which is what makes it collapse. */
export class Writer {
  readonly marks: Mark[] = []
  /** Both apply to the text that is written next. */
  level = 0
  origin: Span | undefined
  /** How many pieces of text were written. */
  count = 0

  readonly #indents: string[] = ['']
  readonly #indent: string
  #text = ''
  #last = ''
  #line = 0
  #column = 0
  #lineLevel = 0
  #marked: Span | undefined
  #pendingNewlines = 0
  #pendingSpace = false

  constructor(indent: string) {
    this.#indent = indent
  }

  space(): void {
    this.#pendingSpace = true
  }

  break(blankLines: number): void {
    this.#pendingNewlines = Math.max(this.#pendingNewlines, blankLines + 1)
  }

  /** `text` holds no line break. */
  write(text: string): void {
    if (!text) return
    if (this.#pendingNewlines > 0 || this.count === 0) this.#startLine(text)
    else if (this.#pendingSpace) this.#append(' ')
    this.#pendingSpace = false

    if (this.origin !== this.#marked) {
      this.#marked = this.origin
      this.marks.push({ line: this.#line, column: this.#column, span: this.origin })
    }
    this.#append(text)
    this.#last = text
    this.count++
  }

  finish(): string {
    return this.count > 0 ? `${this.#text}\n` : ''
  }

  #startLine(text: string): void {
    if (this.count > 0) {
      // A block neither starts nor ends with a blank line.
      const startsBlock = this.level > this.#lineLevel || OPENERS.includes(this.#last.at(-1)!)
      const newlines =
        this.#pendingNewlines > 1 && !startsBlock && !CLOSERS.includes(text[0]!) ? this.#pendingNewlines : 1
      this.#text += newlines === 1 ? '\n' : '\n'.repeat(newlines)
      this.#line += newlines
    }
    this.#pendingNewlines = this.#column = 0
    this.#lineLevel = this.level
    this.#marked = undefined
    this.#append((this.#indents[this.level] ??= this.#indent.repeat(this.level)))
  }

  #append(text: string): void {
    this.#text += text
    this.#column += text.length
  }
}
