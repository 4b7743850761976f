/**
 * Describes the form from the schema's model, so that a field or variant added to the schema gets an input at
 * once. An ordinary app has no need of this: it writes its form against the types.
 */
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { type Field, readSchema, type Type, type Variant } from 'vite-plugin-transport/compiler'
import type { Form, FormField, FormVariant } from '../src/form/description.ts'

const readFile = (path: string) => ({ path, content: readFileSync(path, 'utf8') })

export function describeForm(path: string): Form {
  const imports: Form['imports'] = []
  const { schema, ok } = readSchema(readFile(path), (specifier, importer) => {
    const file = readFile(resolve(dirname(importer), specifier))
    imports.push({ specifier, importer, file })
    return file
  })
  if (!ok) throw new Error('it has errors')
  const [contact, phone, kind] = ['Contact', 'Phone', 'PhoneKind'].map((wanted) =>
    schema.definitions.find(({ name }) => name === wanted),
  )
  return {
    root: readFile(path),
    imports,
    contact: contact?.kind === 'struct' ? contact.fields.map(describeField) : [],
    phone: phone?.kind === 'struct' ? phone.fields.map(describeField) : [],
    kinds: kind?.kind === 'union' ? kind.variants.map(describeVariant) : [],
  }
}

const describeField = ({ name, jsonName, type, default: initial, constant }: Field): FormField => ({
  ...describeType(type),
  ...(name === 'phones' && type.kind === 'list' && isPhone(type.element) && { kind: 'phones' }),
  ...(name === 'kind' && isPhoneKind(type) && { kind: 'variant' }),
  name,
  jsonName,
  initial: (constant ?? initial)?.json,
  constant: constant !== undefined,
})

function describeVariant({ name, jsonName, form, payload }: Variant): FormVariant {
  if (form === 'unit') return { name, jsonName }
  if (form === 'struct') return { name, jsonName, fields: payload.fields.map(describeField) }
  return { name, jsonName, fields: [{ ...describeType(payload), name: '', jsonName: '' }] }
}

const isPhone = (type: Type): boolean =>
  type.kind === 'reference' && type.target.name === 'Phone' && type.target.kind === 'struct'

const isPhoneKind = (type: Type): boolean =>
  type.kind === 'reference' &&
  type.target.name === 'PhoneKind' &&
  type.target.kind === 'union' &&
  type.target.tagging.form === 'external'

type Input = Pick<FormField, 'kind' | 'optional' | 'choices' | 'example'>

const SCALAR_INPUTS: Record<string, Input> = {
  string: { kind: 'text' },
  char: { kind: 'text' },
  uuid: { kind: 'text', example: '123e4567-e89b-12d3-a456-426614174000' },
  datetime: { kind: 'text', example: '2024-12-31T23:59:00Z' },
  date: { kind: 'date' },
  bool: { kind: 'flag' },
  bytes: { kind: 'json', example: '[]' },
  unit: { kind: 'json', example: 'null' },
  any: { kind: 'json', example: 'null' },
}

function describeType(type: Type): Input {
  switch (type.kind) {
    case 'scalar':
      return SCALAR_INPUTS[type.name] ?? { kind: /^[iu](64|128)$/.test(type.name) ? 'bigint' : 'number' }
    case 'optional':
      return { ...describeType(type.inner), optional: true }
    case 'reference': {
      const { target } = type
      if (target.kind === 'alias' && !target.converter) return describeType(target.type)
      if (target.kind === 'enum') {
        return { kind: 'choice', choices: target.values.map(({ name, jsonName }) => ({ name, jsonName })) }
      }
      const keys =
        target.kind === 'struct' ? target.fields.map(({ jsonName }) => `"${jsonName}": …`) : undefined
      return { kind: 'json', example: keys && `{${keys.join(', ')}}` }
    }
    case 'tuple':
      return { kind: 'json', example: `[${type.elements.map(() => '…').join(', ')}]` }
    case 'dict':
    case 'map':
      return { kind: 'json', example: '{}' }
    default:
      return { kind: 'json', example: '[]' }
  }
}
