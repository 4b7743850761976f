import { geometricMean } from '../measure.js'
import { above, atMost } from '../report/tables.js'
import { leadOver, runCells, worstCell } from './cells.js'

const VALIDATORS = ['zod', 'valibot', 'arktype']

function judge(allCells, host) {
  return ['fromJson', 'toJson'].flatMap((direction) => {
    // Bare JSON cannot carry 64-bit ids, so those cells are reported and have no target.
    const cells = allCells.filter((cell) => cell.direction === direction && cell.workload !== 'Events')
    if (cells.length === 0) return []
    const cost = (cell) => 1 / leadOver(cell, ['bare'])
    const worst = worstCell(cells, ['bare'])
    const targets = [
      atMost(`${host}: ${direction} time over bare, geometric mean`, geometricMean(cells.map(cost)), 1.15),
      atMost(`${host}: the same in the worst cell (${worst.title})`, cost(worst), 1.15),
    ]
    if (direction === 'toJson') return targets
    const closest = worstCell(cells, VALIDATORS)
    const measure = `${host}: fromJson speed over zod, valibot and arktype, worst cell (${closest.title})`
    return [...targets, above(measure, leadOver(closest, VALIDATORS), 1)]
  })
}

export default (options) =>
  runCells('json', options, {
    judge,
    title: 'JSON: speed over bare JSON (64-bit ids: lossless-json)',
    bar: (cell) => leadOver(cell, [cell.workload === 'Events' ? 'lossless-json' : 'bare']),
  })
