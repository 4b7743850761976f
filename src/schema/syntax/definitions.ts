import type { TomlEntry, TomlValue } from '../toml/tree.ts'
import { checkOptions, isOption, requiredOption } from './options.ts'
import type { DefinitionSyntax, FieldSyntax, TypeSyntax, VariantSyntax } from './tree.ts'
import type { Values } from './values.ts'

export function readDefinition(
  kind: DefinitionSyntax['kind'],
  entry: TomlEntry,
  values: Values,
): DefinitionSyntax {
  const named = values.named(entry)
  switch (kind) {
    case 'alias':
      return { ...named, kind, type: typeOption('alias', entry, values) }
    case 'struct':
      return { ...named, kind, fields: readFields('struct', entry.value, values) }
    case 'union': {
      const variants = members('union', entry.value, values).map((member) => readVariant(member, values))
      return { ...named, kind, variants }
    }
    case 'enum': {
      const list = requiredOption('enum', entry, values)
      return { ...named, kind, values: list ? values.names(list) : [] }
    }
  }
}

function typeOption(owner: 'alias' | 'field', entry: TomlEntry, values: Values): TypeSyntax {
  const type = requiredOption(owner, entry, values)
  return type ? values.type(type) : { kind: 'invalid', span: values.span(entry.keyRange) }
}

function members(owner: 'struct' | 'union' | 'variant', table: TomlValue, values: Values): TomlEntry[] {
  const entries = values.entries(table, `a table of ${owner === 'union' ? 'variants' : 'fields'}`)
  checkOptions(owner, entries.filter(isOption), values)
  return entries.filter((entry) => !isOption(entry))
}

function readFields(owner: 'struct' | 'variant', table: TomlValue, values: Values): FieldSyntax[] {
  return members(owner, table, values).map((entry) => ({
    ...values.named(entry),
    type: entry.value.kind === 'table' ? typeOption('field', entry, values) : values.type(entry.value),
  }))
}

function readVariant(entry: TomlEntry, values: Values): VariantSyntax {
  const named = values.named(entry)
  const { value } = entry
  if (value.kind === 'array') {
    return { ...named, form: 'tuple', elements: value.items.map((item) => values.type(item.value)) }
  }
  if (value.kind !== 'table') return { ...named, form: 'newtype', type: values.type(value) }
  const fields = readFields('variant', value, values)
  return fields.length > 0 ? { ...named, form: 'struct', fields } : { ...named, form: 'unit' }
}
