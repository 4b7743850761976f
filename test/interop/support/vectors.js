import { suites } from '../values/index.js'
import { damagePostcard, dice } from './damage.js'

export const vectorFile = (suite) => new URL(`../../codecs/vectors/${suite}.json`, import.meta.url)

const isShort = ({ value }) => value.length <= 600

async function vectorsOf(rust) {
  const { edges, random } = await rust.draw(1, 40)
  const distinct = (samples) => [...new Map(samples.map((sample) => [sample.postcard, sample])).values()]
  const drawn = random.filter(isShort)
  const vectors = distinct([
    ...edges.filter(isShort).slice(0, 10),
    ...distinct(drawn).slice(0, edges.length ? 2 : 8),
  ])
  const roll = dice(1)
  const refusals = new Map()
  for (const sample of drawn) {
    const postcard = damagePostcard(sample.postcard, roll)
    const { refused } = await rust.read({ postcard })
    if (refused && !refusals.has(refused)) refusals.set(refused, { postcard, refused })
  }
  return [...vectors, ...refusals.values()]
}

/** A suite's vector file: for each type, a few values, and one damaged message for each of postcard's errors met. */
export async function vectorText(judge, suite) {
  const types = []
  for (const name of Object.keys(suites[suite])) {
    const vectors = await vectorsOf(judge.type(suite, name))
    types.push(`  "${name}": [\n${vectors.map((vector) => `    ${JSON.stringify(vector)}`).join(',\n')}\n  ]`)
  }
  return `{\n${types.join(',\n')}\n}\n`
}
