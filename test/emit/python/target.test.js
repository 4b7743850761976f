import { expect, test } from 'vitest'
import { isGenerated } from '../../../src/emit/notice.ts'
import python from '../../../src/generate/targets/python.ts'
import { modelOf } from '../../support/load.js'

const emit = (text, options) => python.emit(modelOf(text), { out: '/server/api', ...options })

test('every file has the notice, and a distribution has the package beside its pyproject.toml', () => {
  const files = emit('[struct.A]', { package: 'Acme.API@1.0rc1' })
  expect([...files.values()].every(isGenerated)).toBe(true)
  expect([...files.keys()]).toEqual(expect.arrayContaining(['pyproject.toml', 'acme_api/py.typed']))
})

test.each([
  [{ package: 'acme' }, 'has no version'],
  [{ package: '@acme/api@1.0.0' }, 'is no name for a Python package'],
  [{ package: 'class@1.0.0' }, 'is no name for a Python package'],
  [{ package: 'acme@1.0.0-beta' }, 'is not a Python version'],
  [{ out: '/server/my-api' }, 'cannot import a folder named `my-api`'],
])('%j is refused', (options, message) => {
  expect(() => emit('[struct.A]', options)).toThrow(message)
})

test.each([
  ['(?<=a+)b', 'a lookbehind whose length varies'],
  ['(?<!a|bc)d', 'a lookbehind whose length varies'],
  ['\\1(a)', 'a backreference'],
  ['(?:(a)|b)+\\1', 'a backreference'],
  ['a{4294967295}', 'too large a count'],
])('the pattern %s is refused, with its place', (pattern, reason) => {
  expect(() => emit(`[struct.A]\ncode = { type = "string", pattern = '${pattern}' }`)).toThrow(
    `:2:1: the pattern /${pattern}/ of \`code\` has ${reason}`,
  )
})
