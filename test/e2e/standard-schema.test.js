import { symlinkSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import transport from 'vite-plugin-transport'
import { expect, onTestFinished, test } from 'vitest'
import { eventually, project } from '../plugin/support/project.js'
import { COMPILERS, typeErrorsIn } from '../support/typescript.js'
import { usePages } from './support/page.js'

const open = usePages()

const SCHEMA = `
[struct.Signup]
name = { type = "string", min_length = 3, pattern = "^[a-z]+$" }
address = "Address"
guests = "[Guest]"
plan = { type = "string", default = "free" }

[struct.Address]
zip = { type = "string", pattern = "^[0-9]{5}$", rename = "postal-code" }

[struct.Guest]
born = "date"
`

const PAGE =
  '<form><button>Send</button></form><output></output><script type="module" src="/main.ts"></script>'

const APP = `import { FieldApi, FormApi } from '@tanstack/form-core'
import { Signup } from './api.transport.toml'

const defaultValues: Signup.Input = { name: '', address: { zip: '' }, guests: [{ born: '2000-01-01' }, { born: '' }] }
const form = new FormApi({
  defaultValues,
  validators: { onChange: Signup },
  onSubmit({ value }) {
    document.querySelector('output')!.textContent = Signup.toJson(value)
  },
})
form.mount()

const element = document.querySelector('form')!
element.onsubmit = (event) => {
  event.preventDefault()
  void form.handleSubmit()
}

for (const name of ['name', 'address.zip', 'guests[0].born', 'guests[1].born'] as const) {
  const field = new FieldApi({ form, name })
  field.mount()
  const input = Object.assign(document.createElement('input'), { name, value: field.state.value })
  input.oninput = () => field.handleChange(input.value)
  field.store.subscribe(() => {
    input.title = field.state.meta.errors.map((issue) => issue?.message).join('; ')
  })
  element.append(input)
}
`

const MISFIT = `import { FormApi } from '@tanstack/form-core'
import { Address } from './api.transport.toml'

// @ts-expect-error these values are no Address
new FormApi({ defaultValues: { zip: 12345 }, validators: { onChange: Address } })
new FormApi({ defaultValues: { zip: '12345' }, validators: { onChange: Address } })
`

test('TanStack Form takes a codec as its validator, in a production bundle', async () => {
  const app = project({ 'package.json': '{"type":"module"}', 'index.html': PAGE, 'main.ts': APP })
  app.write('api.transport.toml', SCHEMA)
  app.write('misfit.ts', MISFIT)
  symlinkSync(fileURLToPath(new URL('node_modules', import.meta.url)), app.path('node_modules'), 'junction')
  const config = { root: app.root, configFile: false, logLevel: 'silent' }
  await build({ ...config, plugins: [transport()] })
  for (const version of Object.keys(COMPILERS)) {
    // The library's own declarations are not what is checked here.
    expect(typeErrorsIn(app.root, version, { module: 'preserve', skipLibCheck: true })).toBe('')
  }

  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  const { page, seen, shows } = await open(server.resolvedUrls.local[0])
  const fill = (name, text) => page.locator(`[name="${name}"]`).fill(text)
  const errors = () =>
    page
      .locator('input')
      .evaluateAll((all) => Object.fromEntries(all.map(({ name, title }) => [name, title])))

  await fill('name', 'A')
  await eventually(async () =>
    expect(await errors()).toEqual({
      name: expect.stringMatching(/^expected a length of at least 3, got 1; .*\^\[a-z\]\+\$/),
      'address.zip': expect.stringContaining('^[0-9]{5}$'),
      'guests[0].born': '',
      'guests[1].born': 'expected a date such as 2024-12-31, got ""',
    }),
  )

  await fill('name', 'ada')
  await fill('address.zip', '12345')
  await fill('guests[1].born', '1815-12-10')
  await eventually(async () => expect(Object.values(await errors())).toEqual(['', '', '', '']))
  await page.getByRole('button').click()
  await shows(
    '{"name":"ada","address":{"postal-code":"12345"},"guests":[{"born":"2000-01-01"},{"born":"1815-12-10"}],"plan":"free"}',
  )
  expect(seen.errors).toEqual([])
})
