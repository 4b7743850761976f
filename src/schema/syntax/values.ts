import type { Reporter } from '../diagnostics/reporter.ts'
import type { Named } from '../model.ts'
import type { Located, Source, Span } from '../source.ts'
import { rangeInString } from '../toml/string-range.ts'
import type { Range, TomlEntry, TomlValue } from '../toml/tree.ts'
import type { TypeSyntax } from './tree.ts'
import { parseType } from './type-expression.ts'

const KINDS: Record<TomlValue['kind'], string> = {
  table: 'a table',
  array: 'an array',
  string: 'a string',
  integer: 'an integer',
  float: 'a float',
  boolean: 'a boolean',
  datetime: 'a date',
}

/** Takes TOML values as what their place calls for. A mismatch is reported and read as nothing. */
export class Values {
  readonly source: Source
  readonly reporter: Reporter

  constructor(source: Source, reporter: Reporter) {
    this.source = source
    this.reporter = reporter
  }

  span({ start, end }: Range): Span {
    return { source: this.source, start, end }
  }

  named({ key, keyRange, doc }: TomlEntry): Named {
    return { name: key, span: this.span(keyRange), doc }
  }

  mismatch(value: TomlValue, expected: string): undefined {
    this.reporter.report('wrong-value', this.span(value), [expected, KINDS[value.kind]])
    return undefined
  }

  entries(value: TomlValue, expected: string): TomlEntry[] {
    return value.kind === 'table' ? [...value.entries.values()] : (this.mismatch(value, expected) ?? [])
  }

  string(value: TomlValue, expected = 'a string'): Located<string> | undefined {
    if (value.kind !== 'string') return this.mismatch(value, expected)
    return { value: value.value, span: this.span(value) }
  }

  /** An array of strings, none of them twice. */
  names(value: TomlValue): Named[] {
    if (value.kind !== 'array') return this.mismatch(value, 'an array of strings') ?? []
    return this.distinct(
      value.items.flatMap((item) => {
        const name = this.string(item.value)
        return name ? { name: name.value, span: name.span, doc: item.doc } : []
      }),
    )
  }

  distinct<Item extends Named>(items: readonly Item[]): Item[] {
    const byName = new Map<string, Item>()
    for (const item of items) {
      const first = byName.get(item.name)
      if (first) this.reporter.duplicate(item.name, item.span, first.span)
      else byName.set(item.name, item)
    }
    return [...byName.values()]
  }

  type(value: TomlValue): TypeSyntax {
    if (value.kind !== 'string') {
      this.mismatch(value, 'a type in quotes, such as "[string]"')
      return { kind: 'invalid', span: this.span(value) }
    }
    const locate = (start: number, end: number): Span =>
      this.span(rangeInString(this.source.text, value, start, end))
    return parseType(value.value, locate, this.reporter)
  }
}
