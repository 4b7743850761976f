import { watch as watchRolldown } from 'rolldown'
import { watch as watchRollup } from 'rollup'
import { expect, onTestFinished, test, vi } from 'vitest'
import transport from '../../dist/index.js'
import { enter } from './support/bundlers.js'
import { eventually, project, struct } from './support/project.js'

const WATCHERS = {
  Rollup: watchRollup,
  Rolldown: (options) => watchRolldown({ ...options, cwd: process.cwd() }),
}

test.each(Object.keys(WATCHERS))(
  '%s in watch mode follows schemas, their imports and their errors',
  async (name) => {
    const app = project({
      'src/main.js': "export { Home } from './api.transport.toml'",
      'src/api.transport.toml': '[import]\ngeo = "geo.toml"\n[alias.Home]\ntype = "geo.Point"',
      'src/unused.transport.toml': struct('Unused', 'first'),
    })
    // Rolldown cannot watch a file that is not there yet.
    const missingAtFirst = name === 'Rollup'
    if (!missingAtFirst) app.write('src/geo.toml', '')
    enter(app.root)
    const output = { file: app.path('dist/main.mjs'), sourcemap: true }
    const watcher = WATCHERS[name]({ input: app.path('src/main.js'), output, plugins: [transport()] })
    onTestFinished(() => watcher.close())
    let error
    watcher.on('event', (event) => {
      if (event.code === 'ERROR') error = event.error.message
      return event.result?.close()
    })
    /** Saves until it is seen, as a watcher does not say when it has taken up a build's files. */
    const save = (file, text, check) =>
      eventually(async () => {
        app.write(file, text)
        await vi.waitFor(check, { timeout: 1000, interval: 20 })
      })
    const holds = (file, text) => () => expect(app.read(file)).toContain(text)

    await eventually(() => expect(error).toContain(missingAtFirst ? 'unresolved-import' : 'unknown-type'))
    await save('src/geo.toml', struct('Point', 'latitude'), holds('dist/main.mjs', 'latitude'))
    await save('src/geo.toml', '[struct.Point]\nx = "strng"', () => expect(error).toContain('strng'))
    await save('src/geo.toml', struct('Point', 'altitude'), holds('dist/main.mjs', 'altitude'))
    expect(app.read('src/api.transport.d.toml.ts')).toContain('altitude')
    await save(
      'src/geo.toml',
      `# Moved.\n${struct('Point', 'altitude')}`,
      holds('dist/main.mjs.map', '# Moved.'),
    )
    await save(
      'src/unused.transport.toml',
      struct('Unused', 'second'),
      holds('src/unused.transport.d.toml.ts', 'second'),
    )
  },
)
