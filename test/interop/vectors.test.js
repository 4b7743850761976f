import { readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { startJudge } from './support/judge.js'
import { VECTOR_FILES, vectorFile, vectorText } from './support/vectors.js'

const judge = startJudge()
afterAll(judge.stop)

test.for(VECTOR_FILES)('the committed vectors of %s are what the judge writes', async (suite) => {
  const committed = readFileSync(vectorFile(suite), 'utf8').replaceAll('\r\n', '\n')
  expect(committed, 'run node test/interop/write-vectors.js').toBe(await vectorText(judge, suite))
})
