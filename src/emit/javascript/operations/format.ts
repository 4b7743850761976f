/** From a TypeScript value to a checked copy in its JSON form. */
import { jsonKeyForm } from '../../../schema/facts.ts'
import type { Fields, TypeOf } from '../../../schema/model.ts'
import { SCALARS } from '../../../schema/scalars.ts'
import { type Code, code } from '../../printer/code.ts'
import { propertyName, quote } from '../language.ts'
import type { Operation } from '../operation.ts'
import type { Scope } from '../scope.ts'
import { parse } from './parse.ts'
import * as shared from './shared.ts'

export const format: Operation = {
  name: 'format',
  takesValue: true,
  takesKey: true,

  scalar(type, site, scope) {
    const { value, key } = site
    const scalar = SCALARS[type.name]
    switch (scalar.family) {
      case 'string':
      case 'char':
      case 'bool':
      case 'unit':
        return parse.scalar(type, site, scope)
      case 'bytes':
        return scope.call('formatBytes', value, key)
      case 'float':
        return scope.call(`formatF${scalar.bits}`, value, key)
      case 'integer':
        return scope.call(scalar.wide ? 'formatBigInt' : 'checkInteger', value, shared.rangeOf(scalar), key)
    }
  },

  optional: shared.copyOptional,

  enum: shared.copyEnum,

  body(container, scope) {
    switch (container.kind) {
      case 'list':
      case 'array':
        return shared.copySequence(container, scope)
      case 'tuple':
        return shared.copyTuple(container, scope)
      case 'dict':
        return shared.copyDict(container, scope.call('dictKeys', 'value'), scope)
      case 'map':
        return map(container, scope)
      case 'struct':
        return struct(container, scope)
      case 'union':
        return shared.switchOnTag(container, scope, ({ name, payload }, _index, inner) =>
          payload
            ? code`return { ${propertyName(name)}: ${inner.apply(payload, shared.PAYLOAD)} };`
            : code`return ${quote(name)};`,
        )
    }
  },
}

function map(type: TypeOf<'map'>, scope: Scope): Code {
  const [key, value] = shared.applyToEntry(type, scope)
  const asObject = jsonKeyForm(type.key) !== undefined
  const add = asObject
    ? scope.call('setEntry', 'result', scope.call('formatKey', key), value)
    : code`result.push([${key}, ${value}])`
  return code`
    const result = ${asObject ? '{}' : '[]'};
    ${shared.forEachEntry(code`${add};`, scope)}
    return result;
  `
}

function struct({ fields }: Fields, scope: Scope): Code {
  const properties = scope.eachField(fields, (field, site, inner) => {
    const name = /^\d+$/.test(field.name) ? code`[${scope.call('formatKey', quote(field.name))}]` : undefined
    return shared.copyField(field, site, inner, name)
  })
  return code`
    ${scope.call('checkObject', 'value')};
    return ${shared.objectLiteral(properties)};
  `
}
