/** Markdown, padded so that it reads in a terminal too. */
export function table(header, rows) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)))
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')
}

const digits = (number) => Number(number.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 })

export const ratioText = (ratio) => `${digits(ratio)}×`
export const bytesText = (bytes) => `${bytes.toLocaleString('en')} B`
export const megabytesText = (bytes) => `${(Math.max(bytes, 0) / 1e6).toFixed(1)} MB`

export function timeText({ ms, spread }) {
  const time = ms < 1e-3 ? `${digits(ms * 1e6)} ns` : ms < 1 ? `${digits(ms * 1e3)} µs` : `${digits(ms)} ms`
  return `${time} ±${Math.round(spread * 50)}%`
}

const target =
  (words, holds) =>
  (measure, value, limit, show = ratioText) => ({
    measure,
    goal: `${words} ${show(limit)}`,
    value: Number.isFinite(value) ? show(value) : 'none',
    verdict: !Number.isFinite(value) ? 'not measured' : holds(value, limit) ? 'met' : '**missed**',
  })

export const atLeast = target('at least', (value, limit) => value >= limit)
export const atMost = target('at most', (value, limit) => value <= limit)
export const above = target('over', (value, limit) => value > limit)

export const targetTable = (targets) =>
  table(
    ['Measure', 'Target', 'Measured', 'Verdict'],
    targets.map(({ measure, goal, value, verdict }) => [measure, goal, value, verdict]),
  )
