import type { Reporter } from '../diagnostics/reporter.ts'
import { isNullable } from '../facts.ts'
import type { Definition, Type } from '../model.ts'
import { spellType } from '../spell.ts'
import { fieldsOf, typesOf, unalias, withParts } from '../walk.ts'
import { draft, optionsOf } from './draft.ts'

const hasTwoNulls = (type: Type): boolean => type.kind === 'optional' && isNullable(type.inner)

/** Settles what a missing key means for each field, and refuses two nulls anywhere else. */
export function settleOptionals(definition: Definition, reporter: Reporter): void {
  const allowed = new Set<Type>()
  for (const field of fieldsOf(definition)) {
    const options = optionsOf(field)
    if (hasTwoNulls(field.type)) {
      draft(field).presence = 'absentable'
      allowed.add(field.type)
      if (options.default) {
        reporter.report('invalid-option', options.default.span, [
          'default',
          'cannot be set on a field that may be absent',
        ])
      }
    } else if (options.default) {
      draft(field).presence = 'defaulted'
    } else if (unalias(field.type).kind === 'optional') {
      draft(field).presence = 'nullable'
      draft(field).omitNull = options.omit_null !== undefined
    }
  }
  for (const type of withParts(typesOf(definition))) {
    if (hasTwoNulls(type) && !allowed.has(type))
      reporter.report('nested-optional', type.span, [spellType(type)])
  }
}
