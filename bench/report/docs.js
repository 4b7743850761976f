import { readFile, rename, writeFile } from 'node:fs/promises'
import { SECTIONS } from '../options.js'
import { drawChart } from './chart.js'

const PAGE = '../docs/performance.md'

async function replaceFile(path, text) {
  await writeFile(`${path}.tmp`, text)
  await rename(`${path}.tmp`, path)
}

function fill(page, name, text) {
  const marked = new RegExp(`(<!-- bench:${name} -->)[^]*?(<!-- /bench:${name} -->)`)
  if (!marked.test(page)) throw new Error(`docs/performance.md has lost its markers for bench:${name}`)
  return page.replace(marked, (_, open, close) => `${open}\n\n${text}\n\n${close}`)
}

export async function writeDocs(results, summary) {
  const chart = '![Our speed beside the fastest other binary format, and beside bare JSON](performance.svg)'
  let page = fill(await readFile(PAGE, 'utf8'), 'targets', `${chart}\n\n${summary}`)
  for (const name of SECTIONS) {
    page = fill(page, name, results[name]?.text ?? 'Left out of this run.')
  }
  await replaceFile('../docs/performance.svg', drawChart([results.binary.chart, results.json.chart]))
  await replaceFile(PAGE, page)
}
