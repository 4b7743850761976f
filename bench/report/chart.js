/** Panels of bars that go right where we are faster and left where we are slower, on a log scale. */
import { ratioText } from './tables.js'

const PANEL_WIDTH = 470
const AXIS = 320
const PIXELS_PER_DOUBLING = 36
const ROW = 30
const TOP = 74

// It has a background of its own, since a page's theme need not be the system's.
const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --grid: #d8dee4; --host0: #0969da; --host1: #bc4c00 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --grid: #30363d; --host0: #58a6ff; --host1: #f0883e }
  }
  text { font: 12px system-ui, sans-serif; fill: var(--ink) }
  .title { font-size: 14px; font-weight: 600 }
  .value { font-size: 10px }`

const xOf = (ratio) => AXIS + Math.round(Math.max(-3, Math.min(3, Math.log2(ratio))) * PIXELS_PER_DOUBLING)
const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`
const box = (x, y, width, height, color) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" style="fill: var(--${color})"/>`

function bar(ratio, y, host) {
  const x = xOf(ratio)
  return (
    box(Math.min(x, AXIS), y, Math.max(Math.abs(x - AXIS), 1), 10, `host${host}`) +
    text(Math.max(x, AXIS) + 4, y + 9, ratioText(ratio), 'class="value"')
  )
}

function panel({ title, bars }, hosts) {
  const labels = [...new Set(bars.map(({ label }) => label))]
  const yOf = (label) => TOP + labels.indexOf(label) * ROW
  return [
    text(16, 26, title, 'class="title"'),
    ...hosts.map(
      (host, index) => box(16 + index * 120, 38, 10, 10, `host${index}`) + text(31 + index * 120, 47, host),
    ),
    ...[0.25, 0.5, 1, 2, 4].map(
      (tick) =>
        box(xOf(tick), TOP - 4, 1, labels.length * ROW, tick === 1 ? 'ink' : 'grid') +
        text(xOf(tick), TOP - 9, ratioText(tick), 'class="value" text-anchor="middle"'),
    ),
    ...labels.map((label) => text(16, yOf(label) + 15, label)),
    ...bars.map(({ label, host, ratio }) =>
      bar(ratio, yOf(label) + hosts.indexOf(host) * 11, hosts.indexOf(host)),
    ),
  ].join('\n')
}

export function drawChart(panels) {
  const hosts = [...new Set(panels[0].bars.map(({ host }) => host))]
  const width = panels.length * PANEL_WIDTH
  const height = TOP + (Math.max(...panels.map(({ bars }) => bars.length)) / hosts.length) * ROW + 10
  const groups = panels.map(
    (each, index) => `<g transform="translate(${index * PANEL_WIDTH})">\n${panel(each, hosts)}\n</g>`,
  )
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<style>${STYLE}\n</style>\n${box(0, 0, width, height, 'paper')}\n${groups.join('\n')}\n</svg>\n`
}
