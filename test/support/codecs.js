import { expect } from 'vitest'
import { load } from './load.js'

export const bytes = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'))

export const hex = (data) =>
  Buffer.from(data)
    .toString('hex')
    .replace(/..(?!$)/g, '$& ')

/** The codec of one type expression, named T. `more` holds the definitions that it uses. */
export const codecFor = async (type, more = '') => (await load(`[alias.T]\ntype = "${type}"\n${more}`)).T

/** The TransportError that `action` throws. */
export function failure(action) {
  try {
    action()
  } catch (error) {
    expect(error).toBeInstanceOf(Error)
    expect(error.name, error.stack).toBe('TransportError')
    return error
  }
  return expect.unreachable('nothing was thrown')
}

export function expectRoundTrip(codec, value) {
  expect(codec.is(value)).toBe(true)
  expect(codec.fromPostcard(codec.toPostcard(value))).toEqual(value)
  expect(codec.fromJson(codec.toJson(value))).toEqual(value)
  expect(codec.fromJsonValue(JSON.parse(JSON.stringify(codec.toJsonValue(value))))).toEqual(value)
}

/** Every encoder refuses the value with this code, and `is` agrees. */
export function expectRefused(codec, value, code) {
  expect(codec.is(value)).toBe(false)
  for (const encode of [codec.toPostcard, codec.toJson, codec.toJsonValue]) {
    expect(failure(() => encode(value)).code).toBe(code)
  }
}

export const ADDRESS_BOOK = `
[alias.Addressbook]
type = "[Contact]"

[struct.Contact]
name = "string"
phone = "[PhoneNumber]"
age = "(u8)"

[struct.PhoneNumber]
type = "PhoneNumberType"
number = "string"

[union.PhoneNumberType]
Mobile = {}
Custom = { name = "string" }
Extension = "u16"
Range = ["u16", "u16"]
`
