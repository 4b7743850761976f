import { statSync } from 'node:fs'
import { expect, test } from 'vitest'
import transport from '../../dist/index.js'
import { bundle, BUNDLERS, serve } from './support/bundlers.js'
import { eventually, project, struct } from './support/project.js'

const API = '[import]\ngeo = "./geo.transport.toml"\n[struct.Contact]\nhome = "geo.Point"'
const FILES = {
  'api.transport.toml': API,
  'geo.transport.toml': struct('Point', 'x'),
  'main.js': 'export default 1',
}
const OUT = '../server/index.d.ts'
const generate = { typescript: '../server' }

test('a dev server follows every save, and keeps the last good code while a schema is broken', async () => {
  const app = project(FILES)
  const { warnings } = await serve(app, { generate, dts: false })
  await eventually(() => expect(app.read(OUT)).toContain('x: string'))

  app.write('geo.transport.toml', '[struct.Point]\nx = "strng"')
  await eventually(() => expect(warnings.join()).toContain('unknown type `strng`'))
  expect(app.read(OUT)).toContain('x: string')

  app.write('geo.transport.toml', struct('Point', 'y'))
  await eventually(() => expect(app.read(OUT)).toContain('y: string'))
  expect(warnings).toHaveLength(1)
})

test.each(BUNDLERS)('%s writes the folder, and leaves it alone when nothing changed', async (bundler) => {
  const app = project(FILES)
  await bundle(bundler, app, { generate })
  const written = statSync(app.path(OUT)).mtimeMs
  await bundle(bundler, app, { generate })
  expect([app.read(OUT).includes('Contact'), statSync(app.path(OUT)).mtimeMs]).toEqual([true, written])
})

test("somebody's own file fails a build and warns in a dev server, and stays", async () => {
  const app = project({ ...FILES, [OUT]: 'mine' })
  await expect(bundle('Vite', app, { generate })).rejects.toThrow(
    /index\.d\.ts did not come from this schema/,
  )
  const { warnings } = await serve(app, { generate })
  await eventually(() => expect(warnings.join()).toContain('--force'))
  expect([app.read(OUT), app.has('../server/index.js')]).toEqual(['mine', false])
})

test('unrelated schemas have to be named, and each may have flags', async () => {
  const app = project({ ...FILES, 'other.transport.toml': struct('Other', 'a') })
  await expect(bundle('Rollup', app, { generate })).rejects.toThrow(
    /none of .*other\.transport\.toml imports all/,
  )
  const typescript = [
    { schema: 'api.transport.toml', out: '../a' },
    { schema: 'other.transport.toml', out: '../b', package: 'other@1.0.0' },
  ]
  await bundle('Rollup', app, { generate: { typescript } })
  expect(app.read('../a/index.d.ts')).toContain('Contact')
  expect(JSON.parse(app.read('../b/package.json')).name).toBe('other')
})

test('mistakes in the option are named', async () => {
  expect(() => transport({ generate: { typscript: 'out' } })).toThrow('Did you mean `typescript`?')
  expect(() => transport({ generate: { typescript: { dir: 'out' } } })).toThrow(
    '`generate.typescript` must be a folder',
  )
  const failing = (options) =>
    expect(bundle('Rollup', project(FILES), { generate: { typescript: { out: 'out', ...options } } })).rejects
  await failing({ pakage: 'a@1.0.0' }).toThrow('Did you mean `package`?')
  await failing({ package: true }).toThrow('`package` must be a string')
  await failing({ schema: 'gone.transport.toml' }).toThrow('cannot read gone.transport.toml')
})
