/** From a parsed JSON value to a checked copy of the TypeScript type. */
import { jsonKeyForm } from '../../../schema/facts.ts'
import type { TypeOf, Union } from '../../../schema/model.ts'
import { SCALARS } from '../../../schema/scalars.ts'
import { unalias } from '../../../schema/walk.ts'
import { type Code, code } from '../../printer/code.ts'
import { quote } from '../language.ts'
import type { Operation } from '../operation.ts'
import type { Scope } from '../scope.ts'
import * as shared from './shared.ts'

export const parse: Operation = {
  name: 'parse',
  takesValue: true,
  takesKey: true,

  scalar({ name }, { value, key }, scope) {
    const scalar = SCALARS[name]
    switch (scalar.family) {
      case 'string':
        return scope.call('checkString', value, key)
      case 'char':
        return scope.call('checkChar', value, key)
      case 'bool':
        return scope.call('checkBool', value, key)
      case 'unit':
        return scope.call('checkUnit', value, key)
      case 'bytes':
        return scope.call('parseBytes', value, key)
      case 'float':
        return scope.call(`parseF${scalar.bits}`, value, key)
      case 'integer':
        return scope.call(scalar.wide ? 'parseBigInt' : 'parseInteger', value, shared.rangeOf(scalar), key)
    }
  },

  optional: shared.copyOptional,

  enum: (definition, site, scope) =>
    shared.copyEnum(definition, { ...site, value: scope.call('enumName', site.value) }, scope),

  body(container, scope) {
    switch (container.kind) {
      case 'list':
      case 'array':
        return shared.copySequence(container, scope)
      case 'tuple':
        return shared.copyTuple(container, scope)
      case 'dict':
        return shared.copyDict(container, scope.call('parseDictKeys', 'value'), scope)
      case 'map':
        return code`
          const result = new Map();
          ${jsonKeyForm(container.key) ? entriesOfObject(container, scope) : entriesOfPairs(container, scope)}
          return ${shared.finishMap(container, scope)};
        `
      case 'struct':
        return code`
          ${scope.call('checkObject', 'value')};
          return ${shared.objectLiteral(scope.eachField(container.fields, shared.copyField))};
        `
      case 'union':
        return union(container, scope)
    }
  },
}

function entriesOfObject(map: TypeOf<'map'>, scope: Scope): Code {
  const key = scope.at('key').apply(map.key, { value: unquotedKey(map, scope), key: 'name' })
  return code`
    for (const name of ${scope.call('dictKeys', 'value')}) {
      result.set(${key}, ${scope.at('value').apply(map.value, shared.DICT_ENTRY)});
    }
  `
}

function unquotedKey({ key }: TypeOf<'map'>, scope: Scope): Code {
  const form = jsonKeyForm(key)
  const actual = unalias(key)
  const scalar = actual.kind === 'scalar' ? SCALARS[actual.name] : undefined
  // A wide integer is read from its digits, as a number would round it.
  if (form === 'text' || (scalar?.family === 'integer' && scalar.wide)) return 'name'
  if (form === 'bool') return scope.call('boolKey', 'name')
  return scope.call(scalar?.family === 'integer' ? 'integerKey' : 'numberKey', 'name')
}

function entriesOfPairs(map: TypeOf<'map'>, scope: Scope): Code {
  const [key, value] = shared.applyToEntry(map, scope)
  return code`
    ${scope.call('checkList', 'value')};
    for (let index = 0; index < value.length; index++) {
      const [entryKey, entryValue] = ${scope.call('checkTuple', 'value[index]', 2, 'index')};
      result.set(${key}, ${value});
    }
  `
}

function union({ variants }: Union, scope: Scope): Code {
  const cases = scope.eachVariant(variants, (variant, _index, inner) => {
    const site = { value: scope.call('payloadOf', 'value', 'name'), key: '"value"' }
    return shared.switchCase(quote(variant.name), [
      !variant.payload && code`${scope.call('checkNoPayload', 'value', 'name')};`,
      code`return ${shared.variantLiteral(variant, variant.payload && inner.apply(variant.payload, site))};`,
    ])
  })
  return code`
    const name = ${scope.call('variantName', 'value')};
    switch (name) {
      ${cases}
      default:
        ${scope.call('unknownVariant', 'name')};
    }
  `
}
