import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { installed, node, ROOT, transport } from './support/run.js'

test('the commands in the manual succeed, one after the other', () => {
  const blocks = [
    ...readFileSync(`${ROOT}/docs/cli.md`, 'utf8').matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```/gm),
  ]
  const files = Object.fromEntries(
    blocks.filter(([, , title]) => title).map(([, , title, text]) => [title, text]),
  )
  const lines = blocks
    .filter(([, language]) => language === 'sh')
    .flatMap(([, , , text]) => text.trim().split('\n'))
  const app = installed(files)
  let last
  for (const line of lines) {
    const [program, ...args] = line.split(' ')
    last = program === 'node' ? node(app, ...args) : transport(app, args.join(' '))
    expect(last, line).toMatchObject({ status: 0, stderr: '' })
  }
  expect(files['main.mjs']).toContain(`// ${last.stdout}`)
  expect(last.stdout).not.toBe('')
})
