/** The TypeScript type of each part of the model. */
import type { Definition, Field, Fields, Type, Variant } from '../../schema/model.ts'
import { SCALARS, type ScalarName } from '../../schema/scalars.ts'
import { memberName, quote } from '../javascript/language.ts'
import { presentType } from '../javascript/operation.ts'
import { type Code, code, commas, from } from '../printer/code.ts'
import { docComment } from './language.ts'

/** A type is written twice: as decoders give it, and as encoders take it. */
export interface View {
  readonly input: boolean
  readonly nameOf: (definition: Definition) => Code
}

function scalarType(name: ScalarName): string {
  const scalar = SCALARS[name]
  switch (scalar.family) {
    case 'string':
    case 'char':
      return 'string'
    case 'bool':
      return 'boolean'
    case 'float':
      return 'number'
    case 'integer':
      return scalar.wide ? 'bigint' : 'number'
    case 'bytes':
      return 'Uint8Array'
    case 'unit':
      return 'null'
  }
}

function typeOf(type: Type | Fields, view: View): Code {
  switch (type.kind) {
    case 'scalar':
      return scalarType(type.name)
    case 'optional':
      return code`${typeOf(type.inner, view)} | null`
    case 'list':
    case 'array': {
      const element = typeOf(type.element, view)
      return type.element.kind === 'optional' ? code`(${element})[]` : code`${element}[]`
    }
    case 'tuple':
      return code`[${commas(type.elements.map((element) => typeOf(element, view)))}]`
    case 'dict':
      return code`{ [key: string]: ${typeOf(type.value, view)} }`
    case 'map':
      return code`Map<${typeOf(type.key, view)}, ${typeOf(type.value, view)}>`
    case 'reference':
      return view.nameOf(type.target)
    case 'struct':
      // `{}` would take any value at all.
      if (type.fields.length === 0) return '{ [key: string]: never }'
      return code`
        {
          ${type.fields.map((field) => [docComment(field.doc), fieldOf(field, view)])}
        }
      `
  }
}

function fieldOf(field: Field, view: View): Code {
  const absentable = field.presence === 'absentable'
  const mayLack = absentable || (view.input && field.presence !== 'required')
  const type = typeOf(absentable ? presentType(field) : field.type, view)
  const name = from(field.span, memberName(field.name))
  return code`${name}${mayLack && '?'}: ${type}${mayLack && view.input && ' | undefined'};`
}

function variantOf({ name, span, doc, payload }: Variant, view: View): Code {
  const tag = code`${from(span, 'tag')}: ${quote(name)}`
  const value = payload && code`${from(span, 'value')}: ${typeOf(payload, view)}`
  if (!doc && payload?.kind !== 'struct') return code`| { ${tag}${value && code`; ${value}`} }`
  // On the tag is where editors show a variant's comment.
  return code`
    | {
        ${docComment(doc)}
        ${tag};
        ${value && code`${value};`}
      }
  `
}

/** What follows `type Name =`. */
export function definitionType(definition: Definition, view: View): Code {
  switch (definition.kind) {
    case 'alias':
      return typeOf(definition.type, view)
    case 'struct':
      return typeOf(definition, view)
    case 'union':
      return alternatives(definition.variants.map((variant) => variantOf(variant, view)))
    case 'enum':
      return alternatives(definition.values.map(({ name, doc }) => [docComment(doc), code`| ${quote(name)}`]))
  }
}

const alternatives = (lines: readonly Code[]): Code =>
  lines.length === 0
    ? 'never'
    : code`
        ${undefined}
          ${lines}
      `
