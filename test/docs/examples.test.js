import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'rolldown'
import { afterAll, expect, test } from 'vitest'
import transport from '../../dist/index.js'
import { emitDeclarations } from '../../src/emit/declarations/module.ts'
import { modelOf, read } from '../support/load.js'
import { projectWith, typeErrorsIn } from '../support/typescript.js'

const ROOT = new URL('../../', import.meta.url)
/** These show whole projects, and have tests of their own. */
const TESTED_ELSEWHERE = ['docs/rust.md', 'docs/plugin.md', 'docs/editor.md', 'docs/monorepos.md']
const PAGES = ['README.md', ...readdirSync(new URL('docs', ROOT)).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && !TESTED_ELSEWHERE.includes(page),
)

const withAssertions = (source) =>
  source
    .replace(/^( *)(.+) \/\/ => (.+)$/gm, '$1globalThis.docs.equal($2, $3)')
    .replace(
      /^( *)(.+) \/\/ throws (.+)$/gm,
      (_, indent, action, message) =>
        `${indent}globalThis.docs.throws(() => ${action}, ${JSON.stringify(message)})`,
    )

/** Each block sees the files that the blocks above it on its page have shown. */
const schemas = []
const programs = []
for (const page of PAGES) {
  const text = readFileSync(new URL(page, ROOT), 'utf8')
  const files = {}
  for (const { 1: language, 2: title, 3: body, index } of text.matchAll(
    /^```(\w+)(?: title="(.+)")?\n([^]*?)^```/gm,
  )) {
    const place = `${page}:${text.slice(0, index).split('\n').length}`
    const name = title ?? (language === 'toml' ? 'api.transport.toml' : undefined)
    if (name) files[name] = body
    if (name?.endsWith('.transport.toml')) schemas.push({ place, body, files: { ...files } })
    else if (language === 'ts' && !title && /from '.*(\.transport\.toml|transport\/\w+)'/.test(body)) {
      programs.push({ place, body, files: { ...files }, folder: `example${programs.length}` })
    }
  }
}

const project = projectWith(
  Object.fromEntries(
    programs.flatMap(({ body, files, folder }) => [
      [`${folder}/shown.ts`, body],
      [`${folder}/run.mts.txt`, withAssertions(body)],
      ...Object.entries(files).flatMap(([name, content]) => [
        [`${folder}/${name}`, content],
        ...(name.endsWith('.transport.toml')
          ? [
              [
                `${folder}/${name.replace(/toml$/, 'd.toml.ts')}`,
                emitDeclarations(modelOf(content, files)).text,
              ],
            ]
          : []),
      ]),
    ]),
  ),
)
afterAll(() => rmSync(project, { recursive: true }))

globalThis.docs = {
  equal: (actual, expected) => expect(actual).toStrictEqual(expected),
  throws: (action, message) => expect(action).toThrow(expect.objectContaining({ message })),
}

test.each(schemas)('the schema at $place has no fault', ({ body, files }) => {
  expect(read(body, files).diagnostics).toEqual([])
})

test.each(programs)('the example at $place does what it says', async ({ folder }) => {
  const cwd = join(project, folder)
  await build({
    cwd,
    input: './run.mts.txt',
    moduleTypes: { '.txt': 'ts' },
    platform: 'node',
    external: ['vite-plugin-transport/compiler'],
    plugins: [transport({ dts: false })],
    output: { file: 'out.mjs' },
  })
  await import(pathToFileURL(join(cwd, 'out.mjs')).href)
})

test('the examples type-check', () => {
  expect(programs.length).toBeGreaterThan(5)
  expect(typeErrorsIn(project)).toBe('')
})
