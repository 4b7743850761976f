import { renameSync, symlinkSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { describe, expect, test } from 'vitest'
import { serve } from '../plugin/support/bundlers.js'
import { eventually, project } from '../plugin/support/project.js'
import { usePages } from './support/page.js'

const open = usePages()

const SCHEMA = 'api.transport.toml'
const BROKEN = '[struct.Note]\ntext = "strng"'
/** The page shows `Note.toJson({})`, in which the one optional field is null. */
const note = (field) => `[struct.Note]\n${field} = "(string)"\n`
const json = (field) => `{"${field}":null}`
const noteFrom = (specifier) => `[import]\nother = "${specifier}"\n[alias.Note]\ntype = "other.Note"`

const html = (body, main = 'main.js') =>
  `<!doctype html>${body}<script type="module" src="/${main}"></script>`
const accepting = (specifier = `./${SCHEMA}`) => ({
  'index.html': html('<input><output></output>'),
  'main.js': `import { Note } from '${specifier}'
    const show = (codec) => (document.querySelector('output').textContent = codec.toJson({}))
    show(Note)
    import.meta.hot.accept('${specifier}', (next) => show(next.Note))`,
})

/** Opens the app and types into it. `keptState` holds if the page has not reloaded or failed since. */
async function start(app, config) {
  const dev = await serve(app, {}, config)
  const tab = await open(dev.url)
  await Promise.all([tab.shows(json('first')), tab.connected()])
  await tab.page.fill('input', 'typed')
  async function keptState() {
    expect(await tab.page.inputValue('input')).toBe('typed')
    expect(tab.seen).toMatchObject({ loads: 1, errors: [] })
  }
  return { ...dev, ...tab, keptState }
}

const FRAMEWORKS = {
  React: {
    plugin: react,
    'index.html': html('<div id="app"></div>', 'main.jsx'),
    'main.jsx': `import { createRoot } from 'react-dom/client'
      import App from './App.jsx'
      createRoot(document.querySelector('#app')).render(<App />)`,
    'App.jsx': `import { useState } from 'react'
      import { Note } from './${SCHEMA}'
      export default function App() {
        const [text, setText] = useState('')
        return <><input value={text} onChange={(e) => setText(e.target.value)} /><output>{Note.toJson({})}</output></>
      }`,
  },
  Vue: {
    plugin: vue,
    'index.html': html('<div id="app"></div>'),
    'main.js': `import { createApp } from 'vue'
      import App from './App.vue'
      createApp(App).mount('#app')`,
    // Vue mounts anew a component whose script has changed, so the state is its parent's.
    'App.vue': `<script setup>import { ref } from 'vue'; import Json from './Json.vue'; const text = ref('')</script>
      <template><input v-model="text" /><Json /></template>`,
    'Json.vue': `<script setup>import { Note } from './${SCHEMA}'</script>
      <template><output>{{ Note.toJson({}) }}</output></template>`,
  },
}

test.each(Object.keys(FRAMEWORKS))('a %s component takes the new codec, with state kept', async (name) => {
  const { plugin, ...files } = FRAMEWORKS[name]
  const app = project({ ...files, [SCHEMA]: note('first') })
  symlinkSync(fileURLToPath(new URL('node_modules', import.meta.url)), app.path('node_modules'))
  const tab = await start(app, { plugins: [plugin()], cacheDir: app.path('.cache') })
  app.write(SCHEMA, BROKEN)
  await tab.showsOverlay(/strng/)
  app.write(SCHEMA, note('second'))
  await Promise.all([tab.shows(json('second')), tab.showsNoOverlay()])
  await tab.keptState()
})

const PLACES = {
  'in the root': { file: SCHEMA, files: accepting() },
  'outside the root': { file: `../shared/${SCHEMA}`, files: accepting(`../shared/${SCHEMA}`) },
  'behind an alias': { file: `../shared/${SCHEMA}`, files: accepting(`@shared/${SCHEMA}`) },
  'behind a link': { file: `../shared/${SCHEMA}`, files: accepting(), link: SCHEMA },
  'reached through two others': {
    file: '../shared/plain.toml',
    files: {
      ...accepting(),
      [SCHEMA]: noteFrom('b.transport.toml'),
      'b.transport.toml': noteFrom('@shared/plain.toml'),
    },
  },
}

test.each(Object.keys(PLACES))('the page follows every kind of save of a schema %s', async (place) => {
  const { file, files, link } = PLACES[place]
  const app = project({ ...files, [file]: note('first') }, 'my äpp')
  if (link) symlinkSync(app.path(file), app.path(link))
  const tab = await start(app, { resolve: { alias: { '@shared': app.path('../shared') } } })

  app.write(file, note('inPlace'))
  await tab.shows(json('inPlace'))
  for (const field of ['renamed1', 'renamed2', 'renamed3']) {
    app.write(`${file}~`, note(field))
    renameSync(app.path(`${file}~`), app.path(file))
    await tab.shows(json(field))
  }
  // The watcher drops the write after a short pause, and reports the empty file before a long one.
  for (const pause of [20, 300]) {
    await sleep(100)
    app.write(file, '')
    await sleep(pause)
    app.write(file, note(`truncated${pause}`))
    await tab.shows(json(`truncated${pause}`))
  }
  for (const field of ['back1', 'back2']) {
    app.remove(file)
    await tab.showsOverlay(/no such file/)
    await sleep(100)
    app.write(file, note(field))
    await Promise.all([tab.shows(json(field)), tab.showsNoOverlay()])
  }
  await tab.keptState()
})

test('an edit that leaves the code the same updates only declarations and source map', async () => {
  const app = project({ ...accepting(), [SCHEMA]: note('first') })
  const tab = await start(app)
  const documented = `# What to remember.\n${note('first')}`
  app.write(SCHEMA, documented)
  await eventually(() => expect(app.read('api.transport.d.toml.ts')).toContain('What to remember.'))
  const [, map] = /sourceMappingURL=.*base64,(.*)/.exec(await (await tab.get(`/${SCHEMA}?import`)).text())
  expect(JSON.parse(Buffer.from(map, 'base64')).sourcesContent).toEqual([documented])

  app.write(SCHEMA, note('second'))
  await tab.shows(json('second'))
  expect(tab.seen.messages.map(({ type }) => type)).toEqual(['connected', 'update'])
  await tab.keptState()
})

test('schemas that import each other are updated together', async () => {
  const other = (field) => `[import]\napi = "${SCHEMA}"\n[struct.Note]\n${field} = "(api.Note)"`
  const app = project({
    ...accepting(),
    [SCHEMA]: noteFrom('b.transport.toml'),
    'b.transport.toml': other('first'),
  })
  const tab = await start(app)
  app.write('b.transport.toml', other('second'))
  await tab.shows(json('second'))
  await tab.keptState()
})

describe('a broken schema', () => {
  test('shows its frame, and the overlay goes when the old text is back', async () => {
    const app = project({ ...accepting(), [SCHEMA]: note('first') })
    const tab = await start(app)
    app.write(SCHEMA, BROKEN)
    await tab.showsOverlay(/Did you mean `string`[^]*api.transport.toml:2:9[^]*text = "strng"\n.*\^{5}/)
    app.write(SCHEMA, note('first'))
    await tab.showsNoOverlay()
    await tab.keptState()
  })

  test.each([SCHEMA, 'b.transport.toml'])('at first load (%s) recovers when mended', async (file) => {
    const app = project({ ...accepting(), [SCHEMA]: noteFrom('b.transport.toml'), [file]: BROKEN })
    const tab = await open((await serve(app)).url)
    await tab.showsOverlay(/text = "strng"/)
    await tab.page.keyboard.press('Escape')
    await tab.showsNoOverlay()
    app.write(file, note('mended'))
    await tab.shows(json('mended'))
  })

  test('holds back the edit of an import that broke it, until it is mended', async () => {
    const app = project({
      ...accepting(),
      [SCHEMA]: noteFrom('b.transport.toml'),
      'b.transport.toml': note('first'),
    })
    const tab = await start(app)
    app.write('b.transport.toml', note('second').replace('Note', 'Memo'))
    await tab.showsOverlay(/unknown type/)
    app.write(SCHEMA, noteFrom('b.transport.toml').replace('other.Note', 'other.Memo'))
    await Promise.all([tab.shows(json('second')), tab.showsNoOverlay()])
    await tab.keptState()
  })
})

test.each([
  ['the schema', '', {}],
  ['an imported schema', '../shared/', { [SCHEMA]: noteFrom('../shared/api.transport.toml') }],
])('an edit to a conversion of %s is a hot update', async (_, folder, files) => {
  const converter = (field) => `export const note = {
    decode: (): object => ({}),
    encode: (): object => ({ ${field}: null }),
  }`
  const app = project({
    ...accepting(),
    ...files,
    [folder + SCHEMA]: '[alias.Note]\ntype = "{unit}"\ntypescript = "./note.ts#note"',
    [`${folder}note.ts`]: converter('first'),
  })
  const tab = await start(app)
  app.write(`${folder}note.ts`, converter('second'))
  await tab.shows(json('second'))
  await tab.keptState()
})
