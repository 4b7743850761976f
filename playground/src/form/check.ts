/** From a draft to a contact, or to all that is wrong with it. */
import { type PathSegment, TransportError } from 'vite-plugin-transport/runtime'
import { Contact } from '../../contacts.transport.toml'
import type { JsonObject } from '../state.ts'
import type { FormField } from './description.ts'
import { type Draft, FORM, type PhoneDraft, textOf, type Texts, variantOf } from './draft.ts'

export interface Issue {
  message: string
  path: readonly PathSegment[]
}

/** The value as TypeScript holds it, and as JSON has it. */
interface Forms {
  input: unknown
  json: unknown
}

const same = (value: unknown): Forms => ({ input: value, json: value })

function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** Judges nothing: text that makes no sense goes on as it is, for the codec to refuse. */
function fromText({ kind, optional, choices, example = '' }: FormField, text: string): Forms {
  if (text === '' && optional) return same(null)
  if (kind === 'flag') return same(text === 'true')
  if (kind === 'json') return same(parseOrKeep(text || (example.includes('…') ? '' : example)))
  if (kind === 'bigint' && /^-?\d+$/.test(text)) return { input: BigInt(text), json: String(BigInt(text)) }
  if (kind === 'number' && text.trim() && Number.isFinite(Number(text))) return same(Number(text))
  return { input: text, json: choices?.find(({ name }) => name === text)?.jsonName ?? text }
}

/** Walks the draft. `typedAsJson` collects the paths of the inputs that hold JSON. */
function assemble(draft: Draft, typedAsJson: PathSegment[][]): Forms {
  function struct(fields: FormField[], texts: Texts, path: PathSegment[], phone?: PhoneDraft): Forms {
    const input: JsonObject = Object.create(null)
    const json: JsonObject = Object.create(null)
    for (const field of fields) {
      const forms = part(field, texts, field.name ? [...path, field.name] : path, phone)
      if (!field.name) return forms
      input[field.name] = forms.input
      json[field.jsonName] = forms.json
    }
    return { input, json }
  }

  function part(field: FormField, texts: Texts, path: PathSegment[], phone?: PhoneDraft): Forms {
    if (field.kind === 'phones') {
      const all = draft.phones.map((each, index) => struct(FORM.phone, each.texts, [...path, index], each))
      return { input: all.map(({ input }) => input), json: all.map(({ json }) => json) }
    }
    if (field.kind === 'variant' && phone) return variant(phone, path)
    if (field.kind === 'json') typedAsJson.push(path)
    return fromText(field, textOf(field, texts))
  }

  function variant({ tag, payload }: PhoneDraft, path: PathSegment[]): Forms {
    const { jsonName = tag, fields } = variantOf(tag) ?? {}
    if (!fields) return { input: { tag }, json: jsonName }
    const { input, json } = struct(fields, payload, [...path, 'value'])
    return { input: { tag, value: input }, json: { [jsonName]: json } }
  }

  return struct(FORM.contact, draft.texts, [])
}

const isWithin = ({ path }: Issue, start: PathSegment[]): boolean =>
  start.every((key, at) => key === path[at])

export function checkDraft(draft: Draft): { contact?: Contact; issues: Issue[] } {
  const typedAsJson: PathSegment[][] = []
  const { input, json } = assemble(draft, typedAsJson)
  try {
    return { contact: Contact.fromJsonValue(json), issues: [] }
  } catch (error) {
    if (!(error instanceof TransportError)) throw error
    // A decoder stops at the first fault, and Standard Schema gives them all. But it takes TypeScript's
    // values, such as a `Set`, so what was typed as JSON is left to the decoder.
    const isInJson = (issue: Issue) => typedAsJson.some((start) => isWithin(issue, start))
    const all = Contact['~standard'].validate(input).issues ?? []
    const issues = all.filter((issue) => !isInJson(issue)).map(withPlace)
    return { issues: issues.length === 0 || isInJson(error) ? [error, ...issues] : issues }
  }
}

/** Begins the message with its place, as a decoder does. */
function withPlace({ message, path }: Issue): Issue {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
  return { message: `Contact${place}: ${message}`, path }
}
