import { LANGUAGES } from './languages.js'
import { testAllPairs } from './suite.js'

testAllPairs(LANGUAGES)
