import { testAllPairs } from '../interop/services/suite.js'
import * as TypeScript from '../interop/services/typescript.js'

testAllPairs({ TypeScript })
