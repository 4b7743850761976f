/** Ways through the model. None recurses across definitions, whose chains have no bound. */
import type { Definition, Field, Fields, Schema, Type } from './model.ts'

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'scalar':
    case 'reference':
      return []
    case 'optional':
      return [type.inner]
    case 'list':
    case 'array':
      return [type.element]
    case 'tuple':
      return type.elements
    case 'dict':
      return [type.value]
    case 'map':
      return [type.key, type.value]
  }
}

/** A struct's fields, or those of a union's struct variants. */
export function fieldsOf(definition: Definition): readonly Field[] {
  if (definition.kind === 'struct') return definition.fields
  if (definition.kind !== 'union') return []
  return definition.variants.flatMap((variant) => (variant.form === 'struct' ? variant.payload.fields : []))
}

export function typesOfPayload(payload: Type | Fields | undefined): readonly Type[] {
  if (!payload) return []
  return payload.kind === 'struct' ? payload.fields.map((field) => field.type) : [payload]
}

/** The outermost types that a definition is written with. */
export function typesOf(definition: Definition): readonly Type[] {
  switch (definition.kind) {
    case 'alias':
      return [definition.type]
    case 'struct':
      return typesOfPayload(definition)
    case 'union':
      return definition.variants.flatMap((variant) => typesOfPayload(variant.payload))
    case 'enum':
      return []
  }
}

/** The given types and all their parts, stopping at references. */
export function withParts(types: readonly Type[]): Type[] {
  const all = [...types]
  for (const type of all) for (const part of partsOf(type)) all.push(part)
  return all
}

export function targetsOf(definition: Definition): Definition[] {
  return withParts(typesOf(definition)).flatMap((type) => (type.kind === 'reference' ? type.target : []))
}

/** The type behind any number of aliases. */
export function unalias(type: Type): Type {
  while (type.kind === 'reference' && type.target.kind === 'alias') type = type.target.type
  return type
}

/** The schema and all that it imports, directly or not. */
export function withImports(schema: Schema): Schema[] {
  const all = new Set([schema])
  for (const member of all) for (const entry of member.imports) all.add(entry.schema)
  return [...all]
}
