import { isZeroSized } from '../facts.ts'
import type { Definition, Traits, Type } from '../model.ts'
import { SCALARS } from '../scalars.ts'
import { fieldsOf, typesOf, withParts } from '../walk.ts'
import { draft } from './draft.ts'

export const NO_TRAITS: Traits = {
  cycle: new Set(),
  unbounded: false,
  zeroSized: false,
  wideIntegers: false,
  looseInput: false,
}

function isWide(type: Type): boolean {
  const scalar = type.kind === 'scalar' ? SCALARS[type.name] : undefined
  return scalar?.family === 'integer' && scalar.wide
}

/** `component` holds definitions that reach each other, or one alone. All else that they reach is settled. */
export function settleTraits(component: readonly Definition[]): Traits {
  const members = new Set(component)
  const types = withParts(component.flatMap(typesOf))
  const targets = types.flatMap((type) => (type.kind === 'reference' ? type.target : []))
  const recursive = targets.some((target) => members.has(target))
  const shared: Traits = {
    cycle: recursive ? members : NO_TRAITS.cycle,
    unbounded: recursive || targets.some(({ traits }) => traits.unbounded),
    zeroSized: false,
    wideIntegers: types.some(isWide) || targets.some(({ traits }) => traits.wideIntegers),
    looseInput:
      component.flatMap(fieldsOf).some((field) => field.presence !== 'required') ||
      targets.some(({ traits }) => traits.looseInput),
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
