import { rollup } from 'rollup'
import { transformWithOxc } from 'vite'
import { describe, expect, test } from 'vitest'
import transport from '../../dist/index.js'
import { typeErrorsIn } from '../support/typescript.js'
import { bundle, enter, importBundle, serve } from './support/bundlers.js'
import { project } from './support/project.js'

const TIME = `export const timestamp = {
  decode: (text: string): Date => new Date(text),
  encode: (date: Date): string => date.toISOString(),
}`
const ALIAS = '[alias.Timestamp]\ntype = "datetime"\ntypescript = "./time.ts#timestamp"\n'
const eventFrom = (specifier) => `[import]\ntime = "${specifier}"\n[struct.Event]\nat = "time.Timestamp"`
const PLACES = {
  'beside the schema': {
    'wire/api.transport.toml': `${ALIAS}[struct.Event]\nat = "Timestamp"`,
    'wire/time.ts': TIME,
  },
  'beside an imported schema': {
    'wire/api.transport.toml': eventFrom('../shared/time.toml'),
    'shared/time.toml': ALIAS,
    'shared/time.ts': TIME,
  },
  'in a package': {
    'wire/api.transport.toml': eventFrom('@acme/time/schema'),
    'node_modules/@acme/time/package.json':
      '{"type":"module","exports":{"./schema":"./s/time.transport.toml"}}',
    'node_modules/@acme/time/s/time.transport.toml': ALIAS,
    'node_modules/@acme/time/s/time.ts': TIME,
  },
}

function expectDates({ Event }) {
  const event = Event.fromJson('{"at":"2024-12-31T23:59:00Z"}')
  expect(event.at).toEqual(new Date('2024-12-31T23:59:00Z'))
  expect(Event.fromPostcard(Event.toPostcard(event))).toEqual(event)
}

describe.each(Object.keys(PLACES))('a conversion %s', (place) => {
  const appWith = (files) =>
    project({ ...PLACES[place], 'main.js': "export * from './wire/api.transport.toml'", ...files })

  test.each(['Vite', 'Rolldown'])('is built by %s', async (bundler) => {
    expectDates((await bundle(bundler, appWith())).exports)
  })

  test('is built by Rollup with a TypeScript plugin, and has types', async () => {
    const app = appWith({
      'package.json': '{"type":"module"}',
      'typed.ts': `import type { Event } from './wire/api.transport.toml'
        export const year = (event: Event): number => event.at.getFullYear()
        // @ts-expect-error it is no longer text
        export const text = (event: Event): string => event.at`,
    })
    const transform = async (code, id) =>
      id.endsWith('.ts') ? (await transformWithOxc(code, id)).code : null
    enter(app.root)
    const build = await rollup({
      input: app.path('main.js'),
      plugins: [transport(), { name: 'ts', transform }],
    })
    await build.write({ file: app.path('dist/main.mjs') })
    expectDates(await importBundle(app))
    expect(typeErrorsIn(app.root)).toBe('')
  })

  test('runs on a dev server', async () => {
    const { server } = await serve(appWith())
    expectDates(await server.ssrLoadModule('/main.js'))
  })
})
