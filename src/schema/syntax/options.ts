import { nearest } from '../diagnostics/nearest.ts'
import type { TomlEntry, TomlValue } from '../toml/tree.ts'
import type { Values } from './values.ts'

/** The options of each thing that has some. Beside the user's own names, an option begins with `@`. */
const OWNERS = {
  alias: { title: 'an alias', options: ['type'] },
  enum: { title: 'an enum', options: ['values'] },
  field: { title: 'a field', options: ['type'] },
  struct: { title: 'a struct', options: [] },
  union: { title: 'a union', options: [] },
  variant: { title: 'a variant', options: [] },
} satisfies Record<string, { title: string; options: string[] }>

export const isOption = (entry: TomlEntry): boolean => entry.key.startsWith('@')

export function checkOptions(
  owner: keyof typeof OWNERS,
  entries: readonly TomlEntry[],
  values: Values,
): void {
  const { title, options }: { title: string; options: string[] } = OWNERS[owner]
  for (const { key, keyRange } of entries) {
    if (options.includes(key)) continue
    values.reporter.report('unknown-option', values.span(keyRange), [key, title], () => nearest(key, options))
  }
}

/** The one option that an alias, an enum or a field cannot do without. */
export function requiredOption(
  owner: 'alias' | 'enum' | 'field',
  entry: TomlEntry,
  values: Values,
): TomlValue | undefined {
  const { title, options } = OWNERS[owner]
  const name = options[0]!
  if (entry.value.kind !== 'table') return values.mismatch(entry.value, `a table with the key \`${name}\``)
  const entries = [...entry.value.entries.values()]
  checkOptions(owner, entries, values)
  const option = entry.value.entries.get(name)
  const misspelt = entries.some(({ key }) => nearest(key, options) === name)
  if (!option && !misspelt)
    values.reporter.report('missing-option', values.span(entry.keyRange), [name, title])
  return option?.value
}
