/** Whether a value is a complete, valid one of its type. */
import type { Fields, Union } from '../../../schema/model.ts'
import { SCALARS } from '../../../schema/scalars.ts'
import { type Code, code } from '../../printer/code.ts'
import { quote } from '../language.ts'
import { type Operation, presentType } from '../operation.ts'
import type { Scope } from '../scope.ts'
import * as shared from './shared.ts'

export const test: Operation = {
  name: 'test',
  takesValue: true,
  takesKey: false,

  scalar({ name }, { value }, scope) {
    const scalar = SCALARS[name]
    switch (scalar.family) {
      case 'string':
        return scope.call('isString', value)
      case 'char':
        return scope.call('isChar', value)
      case 'bool':
        return code`typeof ${value} === "boolean"`
      case 'unit':
        return code`${value} === null`
      case 'bytes':
        return scope.call('isBytes', value)
      case 'float':
        return scalar.bits === 32 ? scope.call('isF32', value) : code`typeof ${value} === "number"`
      case 'integer':
        return scope.call(scalar.wide ? 'isBigInt' : 'isInteger', value, shared.rangeOf(scalar))
    }
  },

  optional: (inner, site, scope) => code`(${site.value} === null || ${scope.apply(inner, site)})`,

  enum: (definition, { value }, scope) => code`${scope.valuesOf(definition)}.includes(${value})`,

  body(container, scope) {
    switch (container.kind) {
      case 'list':
      case 'array':
        return everyOne(
          container.kind === 'list' ? 'Array.isArray(value)' : hasLength(container.length),
          'let index = 0; index < value.length; index++',
          scope.at('item').apply(container.element, shared.ELEMENT),
        )
      case 'tuple':
        return all([hasLength(container.elements.length), ...scope.eachElement(container.elements)])
      case 'dict':
        return everyOne(
          scope.call('isDict', 'value'),
          'const name of Object.keys(value)',
          code`${scope.call('isString', 'name')} && ${scope.at('value').apply(container.value, shared.DICT_ENTRY)}`,
        )
      case 'map': {
        const [key, value] = shared.applyToEntry(container, scope)
        return everyOne(
          scope.call('isMap', 'value'),
          'const [entryKey, entryValue] of value',
          code`${key} && ${value}`,
        )
      }
      case 'struct':
        return struct(container, scope)
      case 'union':
        return union(container, scope)
    }
  },
}

const hasLength = (length: number): Code => `Array.isArray(value) && value.length === ${length}`

const all = (conditions: readonly Code[]): Code => code`
  return (
    ${conditions.map((condition, index) => (index < conditions.length - 1 ? code`${condition} &&` : condition))}
  );
`

const everyOne = (isContainer: Code, loop: string, isValid: Code): Code => code`
  if (!(${isContainer})) return false;
  for (${loop}) {
    if (!(${isValid})) return false;
  }
  return true;
`

function struct({ fields }: Fields, scope: Scope): Code {
  const conditions = scope.eachField(fields, (field, { value }, inner) => {
    if (field.presence !== 'absentable') return inner.apply(field.type, { value })
    return code`(${value} === undefined || ${inner.apply(presentType(field), { value })})`
  })
  return all([scope.call('isObject', 'value'), ...conditions])
}

function union({ variants }: Union, scope: Scope): Code {
  const cases = scope.eachVariant(variants, ({ name, payload }, _index, inner) =>
    shared.switchCase(quote(name), code`return ${payload ? inner.apply(payload, shared.PAYLOAD) : 'true'};`),
  )
  return code`
    switch (${scope.call('isObject', 'value')} && value.tag) {
      ${cases}
      default:
        return false;
    }
  `
}
