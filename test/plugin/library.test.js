import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'
import { bundle, serve } from './support/bundlers.js'
import { project, struct } from './support/project.js'

const library = (manifest, files) =>
  project({
    'package.json': JSON.stringify(manifest),
    'src/index.js': "export * from './wire/api.transport.toml'",
    'src/wire/api.transport.toml': struct('Contact', 'name'),
    'test/fixture.transport.toml': struct('Fixture', 'name'),
    ...files,
  })
const build = (app, options) =>
  bundle('Vite', app, options, {
    build: { lib: { entry: 'src/index.js', formats: ['es'], fileName: () => 'main.mjs' } },
  })
const shipped = (app) =>
  globSync('**/*.d.toml.ts', { cwd: app.root, ignore: ['src', 'test', 'node_modules'] }).sort()

test.each([
  [{}, 'dist/wire'],
  [{ main: 'dist/main.mjs' }, 'dist/wire'],
  [{ types: 'types/index.d.ts' }, 'types/wire'],
  [{ types: 'types/other.d.ts' }, 'types/wire'],
  [{ exports: { '.': { import: { types: './dist/esm/index.d.mts' } } } }, 'dist/esm/wire'],
  [{ exports: { './*': { types: './dist/types/*.d.ts' } } }, 'dist/types/wire'],
])('a library with %j ships declarations in %s', async (manifest, folder) => {
  const app = library(manifest)
  await build(app)
  expect(shipped(app)).toEqual([`${folder}/api.transport.d.toml.ts`])
})

test('a `rootDir` above the sources is followed', async () => {
  const app = library({ types: 'dist/src/index.d.ts' })
  await build(app)
  expect(app.read('dist/src/wire/api.transport.d.toml.ts')).toContain('type Contact')
})

test.each(['Rollup', 'Rolldown'])('%s ships them only for an input that has `types`', async (bundler) => {
  const files = { 'main.js': "export * from './src/index.js'" }
  const [typed, app] = [library({ types: 'types/main.d.ts' }, files), library({}, files)]
  await bundle(bundler, typed)
  expect(shipped(typed)).toContain('types/src/wire/api.transport.d.toml.ts')
  await bundle(bundler, app)
  expect(shipped(app)).toEqual([])
})

test("shipped declarations follow the schema, outlast a dev server, and spare the user's own", async () => {
  const app = library({ types: 'types/index.d.ts' })
  const path = 'types/wire/api.transport.d.toml.ts'
  await build(app, { dts: false })
  expect(shipped(app)).toEqual([])
  await build(app)
  app.write('src/wire/api.transport.toml', struct('Contact', 'email'))
  await build(app)
  await (await serve(app)).server.close()
  expect(app.read(path)).toContain('email: string')

  app.write(path, '// mine')
  expect((await build(app)).warnings.join()).toContain(`${path} is left as it is`)
  expect(app.read(path)).toBe('// mine')
})

test("another package's conversion is declared by that package's name, not by a path into it", async () => {
  const app = library(
    {},
    {
      'src/wire/api.transport.toml': '[import]\nt = "time/t.transport.toml"\n[struct.Event]\nat = "t.At"',
      'node_modules/time/package.json': '{"type":"module"}',
      'node_modules/time/t.transport.toml': '[alias.At]\ntype = "string"\ntypescript = "./t.js#at"',
      'node_modules/time/t.js': 'export const at = { decode: (text) => new Date(text), encode: String }',
    },
  )
  await build(app)
  const text = app.read('dist/wire/api.transport.d.toml.ts')
  expect(text).toContain('from "time/t.transport.toml"')
  expect(text).not.toContain('node_modules')
})
