import { expect, test } from 'vitest'
import transport from '../../dist/index.js'

test.each([
  [{ format: ['json'] }, 'unknown option `format`. Did you mean `formats`?'],
  [{ excludes: [] }, 'Did you mean `exclude`?'],
  [{ formats: ['postcrad'] }, "unknown format 'postcrad' in `formats`. Did you mean 'postcard'?"],
  [{ formats: 'json' }, "`formats` must be a list of 'json', 'postcard' or both, got 'json'"],
  [{ formats: [] }, '`formats` must be a list'],
  [{ include: [1] }, '`include` must be a glob, a RegExp or a list of them, got 1'],
  [{ include: ['!old/**'] }, "list 'old/**' under the opposite option"],
  [{ dts: null }, '`dts` must be true, false or a folder, got null'],
  [{ dts: 'node_modules/.types' }, '`dts` must be a folder outside node_modules'],
  ['*.toml', "`options` must be an object, got '*.toml'"],
])('refuses %j', (options, message) => {
  expect(() => transport(options)).toThrow(message)
})

test('takes an undefined option as its default', () => {
  expect(transport({ dts: undefined, include: undefined }).name).toBe('transport')
})
