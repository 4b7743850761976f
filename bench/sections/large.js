import { inProcess } from '../hosts.js'
import { summarise } from '../measure.js'
import { atMost, megabytesText, table, timeText } from '../report/tables.js'

const MAX_HELD = 2e6

export default async function run({ quick }) {
  const sizes = quick ? [1, 10] : [10, 100]
  const rows = []
  const targets = []
  for (const direction of ['encode', 'decode']) {
    const runs = sizes.map(() => [])
    for (let round = 0; round < (quick ? 1 : 3); round++) {
      for (const [index, megabytes] of sizes.entries())
        runs[index].push(await inProcess('large', { direction, megabytes }))
    }
    const [small, large] = runs.map((results, index) => {
      const time = summarise(results.map(({ ms }) => ms))
      const peak = results.map((result) => result.peak).sort((a, b) => a - b)[results.length >> 1]
      const held = Math.max(...results.map((result) => result.held))
      rows.push([`${direction} ${sizes[index]} MB`, timeText(time), megabytesText(peak), megabytesText(held)])
      return { ms: time.ms, peak, held }
    })
    const measure = `${direction} ${sizes[1]} MB`
    targets.push(
      atMost(`${measure}: time over ${sizes[0]} MB`, large.ms / small.ms, 12),
      atMost(`${measure}: peak memory over ${sizes[0]} MB`, large.peak / small.peak, 12),
      atMost(`${measure}: memory held afterwards`, large.held, MAX_HELD, megabytesText),
    )
  }
  return { text: table(['Message', 'Time', 'Peak memory', 'Held afterwards'], rows), targets }
}
