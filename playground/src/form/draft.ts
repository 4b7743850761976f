/** A contact as it was typed. It is all text, so it stays whole whatever the schema becomes. */
import { Contact, Phone, PhoneKind } from '../../contacts.transport.toml'
import type { JsonObject } from '../state.ts'
import { type Field, fieldsOf, variantsOf } from './probe.ts'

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

export const CONTACT_FIELDS = fieldsOf(Contact)
export const PHONE_FIELDS = fieldsOf(Phone)
export const PHONE_KINDS = variantsOf(PhoneKind)

const PHONE_EXAMPLE = Object.fromEntries(PHONE_FIELDS.map(({ name, example }) => [name, example]))

// Each has an editor of its own for as long as the schema gives it a type that needs one.
export const isPhones = ({ name, accepts }: Field): boolean => name === 'phones' && accepts([PHONE_EXAMPLE])
export const isKind = ({ name, kind }: Field): boolean => name === 'kind' && kind === 'json'

export const payloadFields = (tag: string): Field[] | undefined =>
  PHONE_KINDS.find((variant) => variant.tag === tag)?.fields

export const toText = (value: unknown): string =>
  value == null ? '' : typeof value === 'string' ? value : JSON.stringify(value)

/** With no prototype, because a field may be called `constructor`. */
function toTexts(json: unknown): Texts {
  const entries = json?.constructor === Object ? Object.entries(json) : [['', json]]
  return Object.setPrototypeOf(
    Object.fromEntries(entries.map(([name, value]) => [name, toText(value)])),
    null,
  )
}

export function toPhoneDraft(json: JsonObject): PhoneDraft {
  const kind = json.kind ?? PHONE_KINDS[0]?.tag
  const [tag, payload] = typeof kind === 'object' ? (Object.entries(kind)[0] ?? []) : [kind]
  return { texts: toTexts(json), tag: toText(tag), payload: toTexts(payload) }
}

export const toDraft = (json: JsonObject): Draft => ({
  texts: toTexts(json),
  phones: Array.isArray(json.phones) ? json.phones.map((phone) => toPhoneDraft(Object(phone))) : [],
})

export function blankDraft(): Draft {
  const required = CONTACT_FIELDS.filter((field) => field.kind === 'choice' && !field.optional)
  return toDraft(Object.fromEntries(required.map(({ name, choices }) => [name, choices[0]])))
}

/** Judges nothing: text that makes no sense goes on as it is, for the codec to refuse. */
function fromText({ kind, optional, choices, accepts }: Field, text = ''): unknown {
  if (kind === 'flag') return text === 'true'
  if (text === '' && optional) return null
  if (kind === 'text' || choices.includes(text)) return text
  // A number would round these digits. The 64-bit types read them from a string.
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text))) return text
  if (text.trim() === '') return [[], {}, ''].find(accepts)
  if (kind === 'number' && Number.isFinite(Number(text))) return Number(text)
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

const collect = (fields: Field[], valueOf: (field: Field) => unknown): JsonObject =>
  Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]))

function kindJson({ tag, payload }: PhoneDraft): unknown {
  const fields = payloadFields(tag)
  if (!fields) return tag
  const values = collect(fields, (field) => fromText(field, payload[field.name]))
  return { [tag]: '' in values ? values[''] : values }
}

const phoneJson = (phone: PhoneDraft): JsonObject =>
  collect(PHONE_FIELDS, (field) =>
    isKind(field) ? kindJson(phone) : fromText(field, phone.texts[field.name]),
  )

/** Throws a TransportError whose `path` leads to the field at fault. */
export const toContact = ({ texts, phones }: Draft): Contact =>
  Contact.fromJsonValue(
    collect(CONTACT_FIELDS, (field) =>
      isPhones(field) ? phones.map(phoneJson) : fromText(field, texts[field.name]),
    ),
  )
