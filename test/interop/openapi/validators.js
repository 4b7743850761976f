import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'

const openApi = new Validator()

/** Why a text in JSON or YAML is not valid OpenAPI, if it is not. */
export const faultsOfDocument = async (text) => (await openApi.validate(text)).errors

/** ajv skips a property named `__proto__`, so that gets another name in both the document and the value. */
const parse = (text) => JSON.parse(text.replaceAll('"__proto__"', '"__other__"'))

/** Gives a function that says whether a JSON text fits the component of a type. Formats are asserted. */
export function judgeFor(json) {
  const { components } = parse(json)
  const ajv = new Ajv({ strictTypes: false, strictTuples: false, ownProperties: true, inlineRefs: false })
  addFormats(ajv)
  // ajv-formats lets any number be a `float`, and knows few widths of integers. Those have their bounds.
  ajv.addFormat('float', { type: 'number', validate: (value) => Number.isFinite(Math.fround(value)) })
  for (const format of 'int8 int16 int128 uint8 uint16 uint32 uint64 uint128'.split(' '))
    ajv.addFormat(format, true)
  ajv.addVocabulary(['components', 'discriminator'])
  ajv.addSchema({ components }, 'document')

  const entries = Object.entries(components.schemas)
  for (const [, schema] of entries) ajv.validateSchema(schema, true)
  return (type, text) => {
    const [name] = entries.find(([key, { title = key }]) => title === parse(JSON.stringify(type)))
    return ajv.getSchema(`document#/components/schemas/${name}`)(parse(text))
  }
}
