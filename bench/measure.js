const WARM_UP_MS = 150
const ROUND_MS = 25
const ROUNDS = 15

/** Results end up here, so that no call can be optimised away. */
export const sink = []

function time({ run, inputs }, calls) {
  const start = performance.now()
  for (let call = 0; call < calls; call++) sink[call & 1] = run(inputs[call % inputs.length])
  return (performance.now() - start) / calls
}

function warmUp(task) {
  let perCall = time(task, task.inputs.length)
  const callsIn = (ms) => Math.ceil(ms / Math.max(perCall, 1e-4) / task.inputs.length) * task.inputs.length
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) perCall = time(task, callsIn(10))
  return callsIn(ROUND_MS)
}

/** The median, and the distance between the quartiles as a part of it. */
export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (part) => sorted[Math.round((sorted.length - 1) * part)]
  return { ms: at(0.5), spread: (at(0.75) - at(0.25)) / at(0.5) }
}

/** Times tasks of `{ run, inputs }` in turns, so that a slow spell of the machine hits all alike. */
export function compare(tasks) {
  const entries = Object.entries(tasks).map(([name, task]) => ({
    name,
    task,
    calls: warmUp(task),
    samples: [],
  }))
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const { task, calls, samples } = entries[(round + turn) % entries.length]
      samples.push(time(task, calls))
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, summarise(samples)]))
}

export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)
