import { inProcess } from '../hosts.js'
import { atMost, table, timeText } from '../report/tables.js'

const STEPS = {
  parse: "@iarna/toml's parse",
  dev: 'compiling for a dev server',
  build: 'compiling for a build',
}

export default async function run({ quick }) {
  const counts = quick ? [20, 200] : [1000, 10_000]
  const times = [
    ...(await inProcess('compile', { count: counts[0], warmUps: 3, rounds: quick ? 1 : 15 })),
    ...(await inProcess('compile', { count: counts[1], warmUps: 1, rounds: quick ? 1 : 5 })),
  ]
  const timeOf = (step, count) => times.find((time) => time.step === step && time.count === count)
  const [few, many] = counts.map((count) => `${count.toLocaleString('en')} types`)
  const rows = Object.entries(STEPS).map(([step, title]) => [
    title,
    ...counts.map((count) => timeText(timeOf(step, count))),
  ])
  const targets = ['dev', 'build'].flatMap((step) => {
    const [small, large] = counts.map((count) => timeOf(step, count).ms)
    return [
      atMost(`${STEPS[step]}: ${few} over the bare parse`, small / timeOf('parse', counts[0]).ms, 15),
      atMost(`${STEPS[step]}: ${many} over ${few}`, large / small, 12),
    ]
  })
  return { text: table(['Step', few, many], rows), targets }
}
