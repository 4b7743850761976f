/** What the codecs check beyond the form of the bytes: constraints and constants. */
import * as runtime from '../runtime/support.ts'
import type { Constraints, Literal } from '../schema/model.ts'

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
