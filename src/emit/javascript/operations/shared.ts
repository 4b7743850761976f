/** Code that several operations have in common. */
import { isPrimitive } from '../../../schema/facts.ts'
import type { Enum, Field, Type, TypeOf, Union, Variant } from '../../../schema/model.ts'
import type { IntegerScalar } from '../../../schema/scalars.ts'
import { type Code, code, commas } from '../../printer/code.ts'
import { propertyName, quote } from '../language.ts'
import { presentType, type Site } from '../operation.ts'
import type { Scope } from '../scope.ts'

export const rangeOf = ({ min, max, wide }: IntegerScalar): string =>
  wide ? `${min}n, ${max}n` : `${min}, ${max}`

export const isNull = (site: Site): Code => code`${site.value} ${site.missingIsNull ? '==' : '==='} null`

/** The site of an optional's value, once that is known to be there. */
export const present = ({ value, key }: Site): Site => ({ value, key })

export const copyOptional = (inner: Type, site: Site, scope: Scope): Code =>
  code`${isNull(site)} ? null : ${scope.apply(inner, present(site))}`

export function objectLiteral(properties: readonly Code[]): Code {
  if (properties.length === 0) return '{}'
  return code`
    {
      ${properties.map((property) => code`${property},`)}
    }
  `
}

/** A field in the copy of an object, under the key `name`. */
export function copyField(
  field: Field,
  site: Site,
  scope: Scope,
  name: Code = propertyName(field.name),
): Code {
  if (field.presence !== 'absentable') return code`${name}: ${scope.apply(field.type, site)}`
  return code`...(${site.value} !== undefined && { ${name}: ${scope.apply(presentType(field), site)} })`
}

export const checkSequence = (type: TypeOf<'list' | 'array'>, scope: Scope): Code =>
  type.kind === 'list' ? scope.call('checkList', 'value') : scope.call('checkTuple', 'value', type.length)

export const ELEMENT: Site = { value: 'value[index]', key: 'index' }

export const copySequence = (type: TypeOf<'list' | 'array'>, scope: Scope): Code => code`
  const result = new Array(${checkSequence(type, scope)}.length);
  for (let index = 0; index < result.length; index++) {
    result[index] = ${scope.at('item').apply(type.element, ELEMENT)};
  }
  return result;
`

export const copyTuple = ({ elements }: TypeOf<'tuple'>, scope: Scope): Code => code`
  ${scope.call('checkTuple', 'value', elements.length)};
  return [${commas(scope.eachElement(elements))}];
`

export const DICT_ENTRY: Site = { value: 'value[name]', key: 'name' }

export const copyDict = (type: TypeOf<'dict'>, keys: Code, scope: Scope): Code => code`
  const result = {};
  for (const name of ${keys}) {
    ${scope.call('setEntry', 'result', 'name', scope.at('value').apply(type.value, DICT_ENTRY))};
  }
  return result;
`

/** Applies the operation to `entryKey` and `entryValue`, which are the entry at `index` of a Map. */
export const applyToEntry = (type: TypeOf<'map'>, scope: Scope): [key: Code, value: Code] => [
  scope.at('key').apply(type.key, { value: 'entryKey', key: 'index' }),
  scope
    .at('value')
    .apply(type.value, { value: 'entryValue', key: scope.call('entryName', 'entryKey', 'index') }),
]

/** Runs `statements` for each entry of the Map in `value`. */
export const forEachEntry = (statements: Code, scope: Scope): Code => code`
  let index = 0;
  for (const [entryKey, entryValue] of ${scope.call('checkMap', 'value')}) {
    ${statements}
    index++;
  }
`

export const finishMap = (type: TypeOf<'map'>, scope: Scope): Code =>
  isPrimitive(type.key) ? 'result' : scope.call('mergeEqualKeys', 'result')

export const PAYLOAD: Site = { value: 'value.value', key: '"value"' }

export const variantLiteral = ({ name }: Variant, payload?: Code): Code =>
  code`{ ${commas([`tag: ${quote(name)}`, payload !== undefined && code`value: ${payload}`])} }`

export const switchCase = (label: Code, statements: Code): Code => code`
  case ${label}:
    ${statements}
`

/** Goes by the tag of the union in `value`. Each variant's statements return. */
export function switchOnTag(
  union: Union,
  scope: Scope,
  each: (variant: Variant, index: number, scope: Scope) => Code,
): Code {
  const cases = scope.eachVariant(union.variants, (variant, index, inner) =>
    switchCase(quote(variant.name), each(variant, index, inner)),
  )
  return code`
    switch (${scope.call('checkObject', 'value')}.tag) {
      ${cases}
      default:
        ${scope.call('unknownVariant', 'value.tag', '"tag"')};
    }
  `
}

export function copyEnum(definition: Enum, { value, key }: Site, scope: Scope): Code {
  const values = scope.valuesOf(definition)
  return code`${values}[${scope.call('enumIndex', value, values, key)}]`
}
