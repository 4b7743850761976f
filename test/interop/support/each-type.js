import { afterAll, describe } from 'vitest'
import { suites } from '../values/index.js'
import { loadSuite } from './load-suite.js'
import { startJudge } from './judge.js'

/** Set JUDGE_SEED to try other values. */
export const seed = Number(process.env.JUDGE_SEED ?? 1)

/** Declares the same tests for every type of every suite. Returns the judge. */
export async function describeEachType(declare) {
  const judge = startJudge()
  afterAll(judge.stop)
  for (const [suite, arbitraries] of Object.entries(suites)) {
    const module = await loadSuite(suite)
    for (const [name, arbitrary] of Object.entries(arbitraries)) {
      describe(`${suite}.${name}`, () =>
        declare({ codec: module[name], rust: judge.type(suite, name), arbitrary }))
    }
  }
  return judge
}
