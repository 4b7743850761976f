/** From the start of a save until the page has run the new module. */
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createServer } from 'vite'
import transport from '../../dist/index.js'
import { summarise } from '../measure.js'
import { atMost, table, timeText } from '../report/tables.js'
import { interfacesOf, schemaOf } from '../schemas.js'

const WARM_UP_ROUNDS = 2
const value = (mark) => `export const Mark = { values: ['${mark}'] }\n`

const FILES = [
  {
    name: 'api.transport.toml',
    title: 'a schema of 100 types',
    text: (mark) => `${schemaOf(100)}\n[enum.Mark]\nvalues = ["${mark}"]\n`,
  },
  { name: 'line.ts', title: 'a .ts module of one line', text: value },
  {
    name: 'types.ts',
    title: 'a .ts module of the same 100 types',
    text: (mark) => interfacesOf(100) + value(mark),
  },
]

const MAIN = `
${FILES.map(({ name }) => `import './${name}'`).join('\n')}
const report = ({ Mark }) => window.updated(Mark.values[0], performance.timeOrigin + performance.now())
${FILES.map(({ name }) => `import.meta.hot.accept('./${name}', report)`).join('\n')}
window.ready = true`

async function timeSaves(page, url, write, rounds) {
  const waiting = new Map()
  await page.exposeFunction('updated', (mark, time) => waiting.get(mark)?.(time))
  await page.goto(url)
  await page.waitForFunction('window.ready')
  const samples = FILES.map(() => [])
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [index, file] of FILES.entries()) {
      // The watcher merges saves that come close together.
      await setTimeout(150)
      const mark = `save ${round} of ${index}`
      const text = file.text(mark)
      const updated = new Promise((resolve) => waiting.set(mark, resolve))
      // The page and this process both count from the wall clock.
      const start = performance.timeOrigin + performance.now()
      write(file.name, text)
      const end = await Promise.race([updated, setTimeout(20_000, undefined, { ref: false })])
      if (!end) throw new Error(`The page got no update for ${file.name}`)
      if (round >= 0) samples[index].push(end - start)
    }
  }
  return samples.map(summarise)
}

export default async function run({ browser, quick }) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'transport-')))
  const write = (name, text) => writeFileSync(join(root, name), text)
  write('index.html', '<!doctype html><script type="module" src="/main.js"></script>')
  write('main.js', MAIN)
  for (const { name, text } of FILES) write(name, text('first'))
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [transport()],
    server: { host: '127.0.0.1', port: 0 },
  })
  const page = await browser.newPage()
  try {
    await server.listen()
    const times = await timeSaves(page, server.resolvedUrls.local[0], write, quick ? 1 : 21)
    return {
      text: table(
        ['Saved file', 'Until the page has it'],
        FILES.map(({ title }, index) => [title, timeText(times[index])]),
      ),
      targets: [1, 2].map((index) =>
        atMost(`hot update: time over ${FILES[index].title}`, times[0].ms / times[index].ms, 1.5),
      ),
    }
  } finally {
    await page.close()
    await server.close()
    rmSync(root, { recursive: true, force: true })
  }
}
