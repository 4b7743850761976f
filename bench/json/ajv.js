import Ajv from 'ajv'
import { jsonSchemas } from './json-schemas.js'
import { isWellFormed } from './limits.js'

export default function readerFor(workload) {
  const schema = jsonSchemas({ type: 'string', format: 'text' })[workload]
  const validate = new Ajv({ formats: { text: isWellFormed } }).compile(schema)
  return (json) => {
    const value = JSON.parse(json)
    if (!validate(value)) throw new Error('invalid')
    return value
  }
}
