/** Tags inside objects, unknown variants, and JSON names that differ from the schema's. */
import { checkObject, checkString, unknownVariant } from '../checks.ts'
import { own } from '../collections.ts'
import { fail, type Key, mismatch, quote } from '../fault.ts'
import { isObject } from '../guards.ts'
import { parseAny } from './any.ts'

type JsonObject = Record<string, unknown>

export function denyUnknown(json: unknown, names: readonly string[]): void {
  for (const name of Object.keys(checkObject(json)))
    if (!names.includes(name)) fail('unknown-field', 'unknown field', name)
}

export function variantTag(json: unknown, tag: string): string {
  const name = own(checkObject(json), tag)
  return typeof name === 'string' ? name : mismatch(`a variant's name in ${quote(tag)}`, name)
}

export function withoutTag(json: JsonObject, tag: string): JsonObject {
  const { [tag]: _, ...rest } = json
  return rest
}

export function checkTaggable(payload: unknown, tag: string): JsonObject {
  if (!isObject(payload)) return mismatch('object', payload, 'value')
  return Object.hasOwn(payload, tag)
    ? fail('invalid-type', `the key ${quote(tag)} is taken by the tag`, 'value')
    : payload
}

export const withTag = (tag: string, name: string, payload: unknown): JsonObject => ({
  [tag]: name,
  ...checkTaggable(payload, tag),
})

export const parseUnknownPayload = (json: unknown): unknown =>
  json === undefined ? json : parseAny(json, 'value')

/** The name of an unknown variant or enum value. It may not be one that would be taken for a known one. */
export function checkUnknownName(name: unknown, known: readonly string[], key?: Key): string {
  const text = checkString(name, key)
  return known.includes(text)
    ? fail('unknown-variant', `${quote(text)} would be taken for a known variant`, key)
    : text
}

/** An enum's value from one spelling into the other. */
export function translate(
  value: unknown,
  from: readonly string[],
  to: readonly string[],
  open: boolean,
  key?: Key,
): string {
  return (
    to[from.indexOf(value as string)] ??
    (open ? checkUnknownName(value, to, key) : unknownVariant(value, key))
  )
}
