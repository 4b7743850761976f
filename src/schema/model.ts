/** A schema, resolved and checked: what every target is printed from. */
import type { ScalarName } from './scalars.ts'
import type { Source, Span } from './source.ts'

export interface Schema {
  readonly source: Source
  readonly version: string | undefined
  readonly imports: readonly Import[]
  /** In source order. */
  readonly definitions: readonly Definition[]
}

export interface Import {
  /** The name before the dot in `geo.Point`. */
  readonly name: string
  readonly specifier: string
  /** The specifier's place. */
  readonly span: Span
  readonly schema: Schema
}

export interface Named {
  readonly name: string
  /** The name's place. */
  readonly span: Span
  readonly doc: string
}

export type Definition = Alias | Struct | Union | Enum

interface DefinitionBase extends Named {
  readonly schema: Schema
  readonly traits: Traits
}

/** Facts about a definition together with all that it refers to. */
export interface Traits {
  /** The definitions that it both reaches and is reached from, itself included. Empty if none. */
  readonly cycle: ReadonlySet<Definition>
  /** Its values can nest without bound. */
  readonly unbounded: boolean
  /** Its postcard form has no bytes. */
  readonly zeroSized: boolean
  /** Its JSON can hold integers that a double would round. */
  readonly wideIntegers: boolean
  /** Encoders take more than decoders give, as a field somewhere in it may be left out. */
  readonly looseInput: boolean
}

export interface Alias extends DefinitionBase {
  readonly kind: 'alias'
  readonly type: Type
}

/** What a struct and the payload of a struct variant have in common. */
export interface Fields {
  readonly kind: 'struct'
  readonly fields: readonly Field[]
}

export interface Struct extends DefinitionBase, Fields {}

export interface Field extends Named {
  readonly type: Type
  /**
   * What a missing key means: an error, `null`, or a state of its own. The type of an `absentable`
   * field is an optional, whose `None` is the missing key.
   */
  readonly presence: 'required' | 'nullable' | 'absentable'
}

export interface Union extends DefinitionBase {
  readonly kind: 'union'
  readonly variants: readonly Variant[]
}

export type Variant = Named &
  (
    | { readonly form: 'unit'; readonly payload: undefined }
    | { readonly form: 'newtype'; readonly payload: Type }
    | { readonly form: 'tuple'; readonly payload: TypeOf<'tuple'> }
    | { readonly form: 'struct'; readonly payload: Fields }
  )

export interface Enum extends DefinitionBase {
  readonly kind: 'enum'
  readonly values: readonly Named[]
}

export type Type = { readonly span: Span } & (
  | { readonly kind: 'scalar'; readonly name: ScalarName }
  | { readonly kind: 'optional'; readonly inner: Type }
  | { readonly kind: 'list'; readonly element: Type }
  | { readonly kind: 'array'; readonly element: Type; readonly length: number }
  | { readonly kind: 'tuple'; readonly elements: readonly Type[] }
  | { readonly kind: 'dict'; readonly value: Type }
  | { readonly kind: 'map'; readonly key: Type; readonly value: Type }
  | { readonly kind: 'reference'; readonly target: Definition }
)

export type TypeOf<Kind extends Type['kind']> = Extract<Type, { kind: Kind }>
