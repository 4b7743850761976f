import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { COMPILERS, typeErrorsIn } from '../support/typescript.js'
import { project } from './support/project.js'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** The package is copied and not linked, so it finds no package but those in `beside`. */
function installed(source, beside = []) {
  const app = project({
    'package.json': '{"type":"module"}',
    'config.ts': `import transport from 'vite-plugin-transport'\n${source}`,
  })
  mkdirSync(app.path('node_modules/vite-plugin-transport'), { recursive: true })
  for (const part of ['package.json', 'dist/types']) {
    cpSync(ROOT + part, app.path(`node_modules/vite-plugin-transport/${part}`), { recursive: true })
  }
  for (const name of beside)
    symlinkSync(`${ROOT}node_modules/${name}`, app.path(`node_modules/${name}`), 'junction')
  return app.root
}

test.each(Object.keys(COMPILERS))('the types need no bundler installed, in TypeScript %s', (version) => {
  const source = `transport({ include: ['a/*', /b/], formats: ['json'], dts: '.types' })
    // @ts-expect-error
    transport({ formats: ['xml'] })`
  expect(typeErrorsIn(installed(source), version)).toBe('')
})

test('the result is a plugin to Vite, Rollup and Rolldown', () => {
  const bundlers = ['vite', 'rollup', 'rolldown']
  const source = bundlers
    .map((name) => `export const ${name}: import('${name}').Plugin = transport()`)
    .join('\n')
  expect(typeErrorsIn(installed(source, bundlers), 7, { skipLibCheck: true })).toBe('')
})
