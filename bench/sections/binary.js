import { geometricMean } from '../measure.js'
import { atLeast } from '../report/tables.js'
import { leadOver, runCells, worstCell } from './cells.js'

const POSTCARD = ['serde-postcard-ts', 'postcard-bindgen']
const OTHERS = [
  'protobufjs',
  '@bufbuild/protobuf',
  'avsc',
  'msgpackr',
  'msgpackr, bundled strings',
  'cbor-x',
  'cbor-x, bundled strings',
]

function judge(cells, host) {
  const mean = (names) => geometricMean(cells.map((cell) => leadOver(cell, names)))
  const worst = worstCell(cells, OTHERS)
  return [
    atLeast(`${host}: speed over the faster postcard library, geometric mean`, mean(POSTCARD), 20),
    atLeast(`${host}: speed over the fastest other format, geometric mean`, mean(OTHERS), 1.3),
    atLeast(`${host}: the same in the worst cell (${worst.label})`, leadOver(worst, OTHERS), 0.9),
  ]
}

export default (options) =>
  runCells('binary', options, {
    judge,
    title: 'postcard: speed over the fastest other format',
    bar: (cell) => leadOver(cell, OTHERS),
  })
