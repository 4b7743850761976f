import { readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { startJudge } from './support/judge.js'
import { vectorFile, vectorText } from './support/vectors.js'
import { suites } from './values/index.js'

const judge = startJudge()
afterAll(judge.stop)

test.for(Object.keys(suites))('the committed vectors of %s are what the judge writes', async (suite) => {
  const committed = readFileSync(vectorFile(suite), 'utf8').replaceAll('\r\n', '\n')
  expect(committed, 'run node test/interop/write-vectors.js').toBe(await vectorText(judge, suite))
})
