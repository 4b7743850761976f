import type { Enum, Field, Fields, Type, Variant } from '../../schema/model.ts'
import { reaches } from '../../schema/facts.ts'
import { typesOfPayload } from '../../schema/walk.ts'
import type * as support from '../../runtime/support.ts'
import { type Code, code, commas, from } from '../printer/code.ts'
import type { FunctionTable } from './functions.ts'
import { access, quote } from './language.ts'
import type { Operation, Site } from './operation.ts'

export type Helper = keyof typeof support

export const isUnbounded = (shape: Type | Fields): boolean =>
  typesOfPayload(shape).some((type) => reaches(type, 'unbounded'))

/** What an operation needs while it writes one function. */
export class Scope {
  readonly operation: Operation
  readonly table: FunctionTable
  /** What a function is named after if one is needed here, such as `Contact$phone`. */
  readonly #stem: string

  constructor(operation: Operation, table: FunctionTable, stem: string) {
    this.operation = operation
    this.table = table
    this.#stem = stem
  }

  /** The scope for a part, such as a field. */
  at(part: string | number): Scope {
    return new Scope(this.operation, this.table, `${this.#stem}\n${part}`)
  }

  /** A call into the runtime. */
  call(helper: Helper, ...values: Code[]): Code {
    return this.table.call(helper, ...values)
  }

  /** An expression that applies the operation to a value of the type. */
  apply(type: Type | Fields, site: Site): Code {
    if (type.kind === 'scalar') return this.operation.scalar(type, site, this)
    if (type.kind === 'optional') return this.operation.optional(type.inner, site, this)
    const name =
      type.kind === 'reference'
        ? this.table.ofDefinition(type.target, this.operation)
        : this.table.ofContainer(type, this.operation, this.#stem)
    const { takesValue, takesKey } = this.operation
    const value = site.missingIsNull ? code`${site.value} ?? null` : site.value
    const depth = isUnbounded(type) && 'depth'
    const key = site.key ?? (depth && 'undefined')
    return code`${name}(${commas([takesValue && value, takesKey && key, depth])})`
  }

  /** Maps each field of the object in `value` to code that leads back to the field in a source map. */
  eachField(fields: readonly Field[], each: (field: Field, site: Site, scope: Scope) => Code): Code[] {
    return fields.map((field) => {
      const { name } = field
      const key = quote(name)
      const value = name in Object.prototype ? this.call('own', 'value', key) : access('value', name)
      return from(
        field.span,
        each(field, { value, key, missingIsNull: field.presence === 'nullable' }, this.at(name)),
      )
    })
  }

  eachVariant(
    variants: readonly Variant[],
    each: (variant: Variant, index: number, scope: Scope) => Code,
  ): Code[] {
    return variants.map((variant, index) => from(variant.span, each(variant, index, this.at(variant.name))))
  }

  /** Applies the operation to each element of the tuple in `value`. */
  eachElement(elements: readonly Type[]): Code[] {
    return elements.map((element, index) =>
      this.at(index).apply(element, { value: `value[${index}]`, key: index }),
    )
  }

  valuesOf(definition: Enum): Code {
    return this.table.symbol(definition, 'values')
  }
}
