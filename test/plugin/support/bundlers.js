import { pathToFileURL } from 'node:url'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import { build, createLogger, createServer } from 'vite'
import { onTestFinished, vi } from 'vitest'
import transport from '../../../dist/index.js'

function loggerInto(warnings) {
  const keep = (text) => warnings.push(text)
  return { ...createLogger('silent'), warn: keep, warnOnce: keep, error: keep }
}

/** Rollup has no root but the working directory. */
export function enter(root) {
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root)
  onTestFinished(() => cwd.mockRestore())
}

async function write(bundler, app, options, warnings) {
  const bundle = await bundler({
    input: app.path('main.js'),
    onwarn: ({ message }) => warnings.push(message),
    ...options,
  })
  await bundle.write({ file: app.path('dist/main.mjs'), sourcemap: true })
  await bundle.close()
}

const BUILDERS = {
  Rollup(app, plugins, warnings) {
    enter(app.root)
    return write(rollup, app, { plugins }, warnings)
  },
  Rolldown: (app, plugins, warnings) =>
    write(
      rolldown,
      app,
      { plugins, cwd: app.root, checks: { circularDependency: true, pluginTimings: false } },
      warnings,
    ),
  Vite: (app, plugins, warnings, config) =>
    build({
      root: app.root,
      configFile: false,
      logLevel: 'warn',
      customLogger: loggerInto(warnings),
      plugins,
      build: {
        lib: { entry: 'main.js', formats: ['es'], fileName: () => 'main.mjs' },
        sourcemap: true,
        minify: false,
        rolldownOptions: { checks: { pluginTimings: false } },
      },
      ...config,
    }),
}

export const BUNDLERS = Object.keys(BUILDERS)

let imports = 0
export const importBundle = (app) => import(`${pathToFileURL(app.path('dist/main.mjs'))}?${imports++}#.mjs`)

/** Builds main.js into dist/main.mjs. */
export async function bundle(bundler, app, options, viteConfig) {
  const warnings = []
  await BUILDERS[bundler](app, [transport(options)], warnings, viteConfig)
  return { warnings, code: app.read('dist/main.mjs'), exports: await importBundle(app) }
}

/** Starts a dev server that lasts for one test, and waits until it watches the root. */
export async function serve(app, options, config = {}) {
  const warnings = []
  let watching
  const awaitWatcher = {
    name: 'await-watcher',
    configureServer: ({ watcher }) => void (watching = new Promise((ready) => watcher.once('ready', ready))),
    enforce: 'pre',
  }
  const server = await createServer({
    root: app.root,
    configFile: false,
    customLogger: loggerInto(warnings),
    ...config,
    plugins: [awaitWatcher, transport(options), config.plugins],
    server: { host: '127.0.0.1', port: 0, ...config.server },
  })
  onTestFinished(() => server.close())
  await Promise.all([server.listen(), watching])
  const url = server.resolvedUrls.local[0]
  return { server, warnings, url, get: (path) => fetch(new URL(path, url)) }
}
