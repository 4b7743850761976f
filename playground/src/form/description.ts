/** What the dev server tells the page about the schema. */

export interface Names {
  name: string
  jsonName: string
}

export interface FormField extends Names {
  /** Whatever has no input of its own is typed as JSON. */
  kind: 'text' | 'date' | 'number' | 'bigint' | 'flag' | 'choice' | 'phones' | 'variant' | 'json'
  optional?: boolean
  choices?: Names[]
  /** Shown in an empty input. */
  example?: string
  /** The JSON text of its default or constant. */
  initial?: string
  constant?: boolean
}

export interface FormVariant extends Names {
  /** A struct variant's fields. Any other payload is one field with an empty name. */
  fields?: FormField[]
}

export interface SchemaText {
  path: string
  content: string
}

export interface Form {
  /** The schema's files, from which the page explains the bytes. */
  root: SchemaText
  imports: { specifier: string; importer: string; file: SchemaText }[]
  contact: FormField[]
  phone: FormField[]
  kinds: FormVariant[]
}
