/** A contact as it was typed. It is all text, under the schema's own names, so it outlasts any edit. */
// Through this import, an edit to the schema runs this module again, and so fetches the form anew.
import '../../contacts.transport.toml'
import type { JsonObject } from '../state.ts'
import type { Form, FormField, Names } from './description.ts'

export type Texts = Record<string, string | undefined>

export interface PhoneDraft {
  texts: Texts
  tag: string
  payload: Texts
}

export interface Draft {
  texts: Texts
  phones: PhoneDraft[]
}

export const FORM: Form = await (await fetch('/api/form')).json()

export const variantOf = (tag: string) => FORM.kinds.find(({ name }) => name === tag)

const toText = (value: unknown): string =>
  value == null ? '' : typeof value === 'string' ? value : JSON.stringify(value)

/** A name that the schema does not know stays as it is: it may have been saved before a `rename`. */
const schemaName = (known: Names[] | undefined, key: string): string =>
  known?.find(({ jsonName }) => jsonName === key)?.name ?? key

export const bySchemaNames = (fields: FormField[] | undefined, json: JsonObject): JsonObject =>
  Object.fromEntries(Object.entries(json).map(([key, value]) => [schemaName(fields, key), value]))

/** With no prototype, because a field may be called `constructor`. */
function toTexts(fields: FormField[] | undefined, values: JsonObject): Texts {
  const texts: Texts = Object.create(null)
  for (const [name, value] of Object.entries(values)) {
    texts[name] = schemaName(fields?.find((field) => field.name === name)?.choices, toText(value))
  }
  return texts
}

/** What an input holds. Until something is typed, that is the default, or else the first choice. */
export function textOf({ name, initial, constant, optional, choices }: FormField, texts: Texts): string {
  const typed = constant ? undefined : texts[name]
  if (typed !== undefined) return typed
  if (initial === undefined) return optional ? '' : (choices?.[0]?.name ?? '')
  // A number stays text, which keeps all its digits.
  return /^["n]/.test(initial) ? schemaName(choices, toText(JSON.parse(initial))) : initial
}

export function toPhoneDraft(json: JsonObject): PhoneDraft {
  const values = bySchemaNames(FORM.phone, json)
  const kind = values.kind ?? FORM.kinds[0]?.jsonName
  const [key, payload] = typeof kind === 'object' ? (Object.entries(kind)[0] ?? []) : [kind]
  const tag = schemaName(FORM.kinds, toText(key))
  const fields = variantOf(tag)?.fields
  const parts = fields?.[0]?.name === '' ? { '': payload } : bySchemaNames(fields, Object(payload))
  return { texts: toTexts(FORM.phone, values), tag, payload: toTexts(fields, parts) }
}

export const toDraft = (values: JsonObject): Draft => ({
  texts: toTexts(FORM.contact, values),
  phones: Array.isArray(values.phones) ? values.phones.map((phone) => toPhoneDraft(Object(phone))) : [],
})
