/** What targets need to know of a type, answered once for all of them. */
import type { Traits, Type } from './model.ts'
import { SCALARS } from './scalars.ts'
import { partsOf, unalias } from './walk.ts'

export function isNullable(type: Type): boolean {
  const actual = unalias(type)
  return actual.kind === 'optional' || (actual.kind === 'scalar' && actual.name === 'unit')
}

export function isZeroSized(type: Type): boolean {
  switch (type.kind) {
    case 'scalar':
      return type.name === 'unit'
    case 'array':
      return type.length === 0 || isZeroSized(type.element)
    case 'tuple':
      return type.elements.every(isZeroSized)
    case 'reference':
      return type.target.traits.zeroSized
    case 'optional':
    case 'list':
    case 'dict':
    case 'map':
      return false
  }
}

/** Whether any definition that the type names has the trait. */
export function reaches(type: Type, trait: Exclude<keyof Traits, 'cycle' | 'zeroSized'>): boolean {
  if (type.kind === 'reference') return type.target.traits[trait]
  return partsOf(type).some((part) => reaches(part, trait))
}

/**
 * How a map's key stands in a JSON object: as the string that it is anyway, or as a number or boolean
 * in quotes. Undefined where serde_json cannot write it as a key, so that the map is an array of pairs.
 */
export function jsonKeyForm(key: Type): 'text' | 'number' | 'bool' | undefined {
  const actual = unalias(key)
  if (actual.kind === 'reference') {
    const { target } = actual
    const bare = target.kind === 'union' && target.variants.every((variant) => variant.form === 'unit')
    return bare || target.kind === 'enum' ? 'text' : undefined
  }
  if (actual.kind !== 'scalar') return undefined
  const scalar = SCALARS[actual.name]
  switch (scalar.family) {
    case 'string':
    case 'char':
      return 'text'
    case 'integer':
    case 'float':
      return 'number'
    case 'bool':
      return 'bool'
    case 'bytes':
    case 'unit':
      return undefined
  }
}

/** Whether JavaScript compares the type's values by content, as `Map` and `Set` do with primitives. */
export function isPrimitive(type: Type): boolean {
  const actual = unalias(type)
  if (actual.kind === 'optional') return isPrimitive(actual.inner)
  if (actual.kind === 'reference') return actual.target.kind === 'enum'
  return actual.kind === 'scalar' && actual.name !== 'bytes'
}
