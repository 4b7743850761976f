/** What the codecs check beyond the form of the bytes: constraints, constants and depth. */
import * as runtime from '../runtime/support.ts'
import { reaches } from '../schema/facts.ts'
import type { Constraints, Definition, Literal, Type } from '../schema/model.ts'
import { partsOf, typesOf } from '../schema/walk.ts'

export function checkRules(value: unknown, constraints: Constraints = {}, constant?: Literal): void {
  if (constraints.min !== undefined) runtime.checkMin(value, constraints.min)
  if (constraints.max !== undefined) runtime.checkMax(value, constraints.max)
  if (constraints.minLength || constraints.maxLength !== undefined)
    runtime.checkLength(value, constraints.minLength ?? 0, constraints.maxLength ?? Infinity)
  if (constraints.pattern !== undefined) runtime.checkPattern(value, new RegExp(constraints.pattern, 'u'))
  // The model holds every integer as a bigint.
  if (constant)
    runtime.checkConstant(value, typeof value === 'number' ? Number(constant.value) : constant.value)
}

const COLLECTIONS_PER_LEVEL = 3

/** How many collections lie between the type and the furthest recursive definition in it. */
function collectionsIn(type: Type): number {
  if (type.kind === 'reference' || !reaches(type, 'unbounded')) return 0
  return mostCollectionsIn(partsOf(type)) + Number(type.kind !== 'optional')
}

const mostCollectionsIn = (types: readonly Type[]): number =>
  types.reduce((most, type) => Math.max(most, collectionsIn(type)), 0)

/** How many levels of the depth limit a recursive struct, union or named collection takes in the codecs. */
export const levelsOf = (definition: Definition): number =>
  Math.max(1, Math.ceil(mostCollectionsIn(typesOf(definition)) / COLLECTIONS_PER_LEVEL))
