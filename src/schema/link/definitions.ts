/** Definitions are made in two steps, so that each can refer to any other. */
import type { Definition, Field, Schema, Variant } from '../model.ts'
import type { DefinitionSyntax, FieldSyntax, VariantSyntax } from '../syntax/tree.ts'
import type { Scope } from './scope.ts'
import { NO_TRAITS } from './traits.ts'

/** A definition that can be pointed to, and has no content until `complete` has run. */
export function declare({ kind, name, span, doc }: DefinitionSyntax, schema: Schema): Definition {
  return { kind, name, span, doc, schema, traits: NO_TRAITS } as Definition
}

export function complete(definition: Definition, syntax: DefinitionSyntax, scope: Scope): void {
  Object.assign(definition, contentOf(syntax, scope))
}

function contentOf(syntax: DefinitionSyntax, scope: Scope): Partial<Definition> {
  switch (syntax.kind) {
    case 'alias':
      return { type: scope.resolve(syntax.type) }
    case 'struct':
      return { fields: syntax.fields.map((field) => linkField(field, scope)) }
    case 'union':
      return { variants: syntax.variants.map((variant) => linkVariant(variant, scope)) }
    case 'enum':
      return { values: syntax.values }
  }
}

function linkField({ name, span, doc, type }: FieldSyntax, scope: Scope): Field {
  return { name, span, doc, type: scope.resolve(type), presence: 'required' }
}

function linkVariant(syntax: VariantSyntax, scope: Scope): Variant {
  const { name, span, doc } = syntax
  const named = { name, span, doc }
  switch (syntax.form) {
    case 'unit':
      return { ...named, form: 'unit', payload: undefined }
    case 'newtype':
      return { ...named, form: 'newtype', payload: scope.resolve(syntax.type) }
    case 'tuple': {
      const elements = syntax.elements.map((element) => scope.resolve(element))
      return { ...named, form: 'tuple', payload: { kind: 'tuple', elements, span } }
    }
    case 'struct': {
      const fields = syntax.fields.map((field) => linkField(field, scope))
      return { ...named, form: 'struct', payload: { kind: 'struct', fields } }
    }
  }
}
