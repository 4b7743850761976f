import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { typeErrorsIn } from '../support/typescript.js'
import { eventually, project } from './support/project.js'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const page = readFileSync(`${ROOT}docs/plugin.md`, 'utf8')
/** Each example, by the comment on its first line. */
const EXAMPLES = Object.fromEntries(
  [...page.matchAll(/^```\w+\n(?:#|\/\/) (.*)\n([^]*?)^```/gm)].map(([, name, text]) => [name, text]),
)
const PRINTED = `${/\/\/ (.*)/.exec(EXAMPLES['src/main.js'])[1]}\n`

function appWith(files) {
  const sources = Object.entries(EXAMPLES).filter(([name]) => name.startsWith('src/'))
  const app = project({ 'package.json': '{"type":"module"}', ...Object.fromEntries(sources), ...files })
  mkdirSync(app.path('node_modules'))
  symlinkSync(ROOT, app.path('node_modules/vite-plugin-transport'), 'junction')
  return app
}

const node = (app, ...args) =>
  execFileSync(process.execPath, args, { cwd: app.root, encoding: 'utf8', stdio: 'pipe' })
const VITE_BUILD = [`${ROOT}node_modules/vite/bin/vite.js`, 'build', '--ssr', 'src/main.js']

test.each([
  ['vite.config.js', 'vite.config.js', VITE_BUILD],
  ['rollup.config.js', 'rollup.config.js', [`${ROOT}node_modules/rollup/dist/bin/rollup`, '-c']],
  ['rolldown.config.js', 'rollup.config.js', [`${ROOT}node_modules/rolldown/bin/cli.mjs`, '-c']],
])('%s builds the example', (config, example, command) => {
  const app = appWith({ [config]: EXAMPLES[example] })
  node(app, ...command)
  expect(node(app, 'dist/main.js')).toBe(PRINTED)
})

test('TypeScript finds declarations in a folder of their own', () => {
  const app = appWith({
    'vite.config.js': EXAMPLES['vite.config.js (with a folder)'],
    'src/typed.ts':
      "import type { Contact } from './api.transport.toml'\nexport const al: Contact = { name: 'Al' }",
  })
  node(app, ...VITE_BUILD)
  expect(typeErrorsIn(app.root)).toContain('Cannot find module')
  expect(typeErrorsIn(app.root, 7, JSON.parse(EXAMPLES['tsconfig.json']).compilerOptions)).toBe('')
})

test('the back end of the example is generated', () => {
  const app = appWith({ 'vite.config.js': EXAMPLES['vite.config.js (with a back end)'] })
  node(app, ...VITE_BUILD)
  expect(app.read('../server/src/api/mod.rs')).toContain('pub struct Contact')
  expect(app.read('../php/Api/Contact.php')).toContain('namespace App\\Api;')
})

test('the hot module takes the new codec', async () => {
  const app = appWith({ 'vite.config.js': EXAMPLES['vite.config.js'] })
  const server = await createServer({
    root: app.root,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false },
  })
  onTestFinished(() => server.close())
  const hot = await server.environments.ssr.runner.import('/src/hot.js')
  await eventually(() => expect(server.watcher.getWatched()[app.path('src')]).toContain('api.transport.toml'))
  app.write('src/api.transport.toml', `${EXAMPLES['src/api.transport.toml']}age = "(u8)"`)
  await eventually(() => expect(hot.codec.toJson({ name: 'Al' })).toBe('{"name":"Al","age":null}'))
})
