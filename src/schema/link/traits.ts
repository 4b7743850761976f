import { isUntagged, isZeroSized } from '../facts.ts'
import type { Definition, Traits, Type } from '../model.ts'
import { SCALARS } from '../scalars.ts'
import { fieldsOf, targetsAmong, typesOf, withParts } from '../walk.ts'
import { draft, optionsOf } from './draft.ts'

export const NO_TRAITS: Traits = {
  cycle: new Set(),
  unbounded: false,
  zeroSized: false,
  wideIntegers: false,
  untaggedWide: false,
  looseInput: false,
  reshaped: false,
}

function isWide(type: Type): boolean {
  const scalar = type.kind === 'scalar' ? SCALARS[type.name] : undefined
  return scalar?.family === 'any' || (scalar?.family === 'integer' && scalar.wide)
}

const isOpenUnion = (definition: Definition): boolean => definition.kind === 'union' && definition.open

/** A template's input is loose, since it holds the input of its arguments. */
const hasLooseInput = (definition: Definition): boolean =>
  definition.parameters.length > 0 ||
  fieldsOf(definition).some((field) => field.presence !== 'required' || optionsOf(field).const)

function isReshaped(definition: Definition): boolean {
  if (!definition.instance) return false
  const general = fieldsOf(definition.instance.template)
  return fieldsOf(definition).some((field, index) => field.presence !== general[index]!.presence)
}

/** `component` holds definitions that reach each other, or one alone. All else that they reach is settled. */
export function settleTraits(component: readonly Definition[]): Traits {
  const members = new Set(component)
  const types = withParts(component.length === 1 ? typesOf(component[0]!) : component.flatMap(typesOf))
  const targets = targetsAmong(types)
  const recursive = targets.some((target) => members.has(target))
  const wideIntegers =
    types.some(isWide) || component.some(isOpenUnion) || targets.some(({ traits }) => traits.wideIntegers)
  const shared: Traits = {
    cycle: recursive ? members : NO_TRAITS.cycle,
    unbounded: recursive || targets.some(({ traits }) => traits.unbounded),
    zeroSized: false,
    wideIntegers,
    untaggedWide:
      (wideIntegers && component.some(isUntagged)) || targets.some(({ traits }) => traits.untaggedWide),
    looseInput: component.some(hasLooseInput) || targets.some(({ traits }) => traits.looseInput),
    reshaped:
      component.some(isReshaped) || targets.some(({ instance, traits }) => instance && traits.reshaped),
  }
  for (const member of component) draft(member).traits = shared

  // A member of a cycle can be empty only by way of `[T; 0]`, and may then make another empty.
  for (let changed = true; changed;) {
    changed = false
    for (const member of component) {
      if (member.traits.zeroSized || member.kind === 'union' || member.kind === 'enum') continue
      if (!typesOf(member).every(isZeroSized)) continue
      draft(member).traits = { ...shared, zeroSized: true }
      changed = true
    }
  }
  return shared
}
