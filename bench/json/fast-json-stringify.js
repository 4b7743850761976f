import build from 'fast-json-stringify'
import { jsonSchemas } from './json-schemas.js'

export default (workload) => build(jsonSchemas({ type: 'string' })[workload])
