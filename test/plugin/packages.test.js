import { resolveConfig } from 'vite'
import { expect, test } from 'vitest'
import transport from '../../dist/index.js'
import { serve } from './support/bundlers.js'
import { eventually, project, struct } from './support/project.js'

const SCHEMA = struct('Contact', 'name')
const needs = (...names) => ({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) })
const installed = (name, manifest, files) =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify({ name, type: 'module', ...manifest }), ...files }).map(
      ([file, text]) => [`node_modules/${name}/${file}`, text],
    ),
  )

test('a server inlines the packages that lead to a schema, and no others', async () => {
  const app = project({
    'package.json': JSON.stringify(needs('outer', 'plain', 'legacy', 'broken', 'absent')),
    ...installed('outer', needs('inner')),
    ...installed('inner', needs('outer'), { 'a/b/c.transport.toml': SCHEMA }),
    ...installed('plain', {}, { 'Cargo.toml': '' }),
    ...installed('legacy', { ...needs('inner'), type: 'commonjs' }, { 'index.js': 'module.exports = 1' }),
    'node_modules/broken/package.json': '{',
  })
  const config = { root: app.root, configFile: false, plugins: [transport()], build: { ssr: true } }
  const { environments } = await resolveConfig(config, 'build')
  expect(environments.ssr.resolve.noExternal).toEqual(['vite-plugin-transport', 'inner', 'outer'])
})

test("the scan for dependencies gets past the app's own broken schema", async () => {
  const app = project({
    'package.json': '{}',
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js':
      "import { Contact } from './api.transport.toml'\nimport one from 'one'\nconsole.log(Contact, one)",
    'api.transport.toml': '[struct.Contact]\nname = "strng"',
    ...installed('one', {}, { 'index.js': 'export default 1' }),
  })
  const { server } = await serve(app)
  const optimizer = server.environments.client.depsOptimizer
  await eventually(() => expect(optimizer.metadata.optimized).toHaveProperty('one'))
})
