import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { launchBrowser } from './support/browser.js'

const repository = fileURLToPath(new URL('../..', import.meta.url))
let browser, folder, server, page, loads, failures

beforeAll(async () => (browser = await launchBrowser()))
afterAll(() => browser?.close())

// The copy is a package like the repository, so it finds the plugin by its own name, as a clone does.
beforeEach(async () => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'transport-playground-')))
  for (const name of ['playground', 'dist', 'package.json', 'tsconfig.json']) {
    const filter = (path) => !path.includes('.d.toml.ts')
    fs.cpSync(join(repository, name), join(folder, name), { recursive: true, filter })
  }
  fs.symlinkSync(join(repository, 'node_modules'), join(folder, 'node_modules'), 'junction')
  server = await createServer({
    root: join(folder, 'playground'),
    cacheDir: join(folder, 'cache'),
    logLevel: 'silent',
    server: { port: 0 },
  })
  await server.listen()

  page = await browser.newPage({ viewport: { width: 1360, height: 900 } })
  loads = 0
  failures = []
  page.on('load', () => loads++)
  page.on('pageerror', (error) => failures.push(error.message))
  page.on('response', (response) => response.status() === 500 && failures.push(response.url()))
  await page.goto(server.resolvedUrls.local[0])
  await textOf('#editor-title').toBe('Alice Liddell')
})

afterEach(async () => {
  await page?.close()
  await server?.close()
  fs.rmSync(folder, { recursive: true, force: true })
})

const eventually = (read) => expect.poll(read, { timeout: 30_000 })
const textOf = (selector) => eventually(() => page.locator(selector).textContent())
const names = () => eventually(() => page.locator('#contacts strong').allTextContents())
const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click()
const field = (label, within = page.locator('#editor')) => within.getByLabel(new RegExp(`^${label}( |$)`))
const phone = (number) => page.getByRole('group', { name: `Phone ${number}` })
const shownJson = async () => JSON.parse(await page.locator('#json-view').textContent())
const endpoint = (path = '') => `${server.resolvedUrls.local[0]}api/contacts${path}`
const stored = async (id) => (await (await fetch(endpoint())).json()).find((entry) => entry.id === id)?.stored

/** The error that a screen reader gives for this input. */
const errorAt = (input) =>
  eventually(() =>
    input.evaluate(
      (element) => document.getElementById(element.getAttribute('aria-describedby'))?.textContent,
    ),
  )

function editSchema(...replacements) {
  const path = join(folder, 'playground/contacts.transport.toml')
  let text = fs.readFileSync(path, 'utf8')
  for (const [before, after] of replacements) {
    expect(text).toContain(before)
    text = text.replaceAll(before, after)
  }
  fs.writeFileSync(path, text)
}

const addFields = (...lines) => ['favourite = "bool"', ['favourite = "bool"', ...lines].join('\n')]

async function save(name) {
  await press('Save')
  await textOf('#status').toBe(`Saved ${name}.`)
}

function expectUndisturbed() {
  expect({ loads, failures }).toEqual({ loads: 1, failures: [] })
}

test.each([
  ['JSON', 'application/json', '#json-size'],
  ['postcard', 'application/x-postcard', '#postcard-size'],
])('adds, edits and deletes a contact in %s', async (format, type, sizeSelector) => {
  await page.getByRole('radio', { name: format }).check()
  await textOf('#exchange').toContain(type)

  await press('New contact')
  await page.keyboard.type('Jane <b>Eyre</b>')
  await press('Add a phone')
  await field('Kind').selectOption('Work')
  await field('Number').fill('555-0147')
  await field('Extension').fill('12')
  const answered = page.waitForResponse((response) => response.request().method() === 'POST')
  await page.keyboard.press('Enter')
  const response = await answered
  expect([response.request().headers()['content-type'], response.headers()['content-type']]).toEqual([
    type,
    type,
  ])
  await textOf('#exchange').toContain(`${await page.locator(sizeSelector).textContent()} sent`)
  await names().toContain('Jane <b>Eyre</b>')
  expect((await stored(8)).Current.phones).toEqual([
    { kind: { Work: { extension: 12 } }, number: '555-0147' },
  ])

  await field('Name').fill('Jane Rochester')
  await press('Remove phone 1')
  await save('Jane Rochester')
  expect((await stored(8)).Current).toMatchObject({ name: 'Jane Rochester', phones: [] })

  await press('Delete')
  await press('Keep')
  expect(await stored(8)).toBeDefined()
  await press('Delete')
  await press('Delete', page.getByRole('dialog'))
  await names().not.toContain('Jane Rochester')
  expect(await stored(8)).toBeUndefined()
  expectUndisturbed()
})

test('searches, shows both forms, and puts every error at its field at once', async () => {
  await page.getByRole('searchbox').fill('dantes')
  await names().toEqual(['Edmond Dantès'])
  await page.getByRole('searchbox').fill('0187')
  await names().toEqual(['Sherlock Holmes'])

  await press('New contact')
  await field('Name').fill('Zoë')
  await field('Age').fill('200')
  const json =
    '{"name":"Zoë","email":null,"circle":"friends","age":200,"favourite":false,"phones":[],"notes":null}'
  expect(await shownJson()).toEqual(JSON.parse(json))
  await textOf('#json-size').toBe(`${Buffer.byteLength(json)} bytes`)
  await textOf('#postcard-view').toBe('04 5a 6f c3 ab 00 00 01 c8 00 00 00 ')
  await textOf('#postcard-size').toBe('12 bytes')
  const [left, right] = await Promise.all(
    ['.pane.json', '.pane.postcard'].map((pane) => page.locator(pane).boundingBox()),
  )
  expect(right.y).toBe(left.y)

  await field('Age').fill('300')
  await errorAt(field('Age')).toBe('Contact.age: expected an integer from 0 to 255, got 300')
  await press('Save')
  expect(await page.locator(':focus').inputValue()).toBe('300')
  expect(await stored(8)).toBeUndefined()

  await field('Email').fill('nobody')
  await press('Add a phone')
  await field('Kind').selectOption('Work')
  await field('Extension').fill('70000')
  await errorAt(field('Extension')).toContain('Contact.phones[0].kind.value.extension')
  await errorAt(field('Email')).toContain('Contact.email: expected')
  await errorAt(field('Age')).toContain('got 300')
  await errorAt(field('Number')).toBe('Contact.phones[0].number: expected a length of at least 3, got 0')
  expect(await page.locator('[aria-invalid]').count()).toBe(4)

  await field('Age').fill('30')
  await errorAt(field('Age')).toBeUndefined()
  expect(await page.locator('.field-error').count()).toBe(3)
  expectUndisturbed()
})

test("lights a field's bytes and names a byte's field, also after the schema changes", async () => {
  const lit = () =>
    eventually(async () => (await page.locator('.bytes .lit').allTextContents()).join('').trim())
  const byte = (offset) => page.locator('.bytes span').nth(offset)
  await press('New contact')
  await page.keyboard.type('Zoë')
  await lit().toBe('04 5a 6f c3 ab')
  await field('Age').fill('200')
  await lit().toBe('01 c8')
  await field('Circle').hover()
  await textOf('#byte-meaning').toBe('circle Circle: friends')
  await page.locator('h1').hover()
  await lit().toBe('01 c8')

  await byte(2).hover()
  await lit().toBe('5a 6f c3 ab')
  await textOf('#byte-meaning').toBe('name string: "Zoë"')
  await textOf('.field.lit label').toBe('Name')

  await press('Add a phone')
  await field('Kind').selectOption('Work')
  await field('Number').fill('555')
  await field('Extension').fill('300')
  await page.locator('h1').hover()
  await lit().toBe('01 ac 02')
  await textOf('#byte-meaning').toBe('phones[0].kind.value.extension (u16): some, 300')

  editSchema(['extension = "(u16)"', 'extension = "(fixint<u32>)"'])
  await lit().toBe('01 2c 01 00 00')
  await field('Age').fill('300')
  await textOf('#byte-meaning').toBe('')
  expectUndisturbed()
})

test('offers new fields, values and variants, and keeps what was typed', async () => {
  await page.getByRole('radio', { name: 'postcard' }).check()
  await field('Name').fill('Alice in Wonderland')
  await page.keyboard.press('ArrowLeft')
  editSchema(
    addFields('nickname = "(string)"', 'steps = "(u64)"'),
    ['"work"]', '"work", "rivals"]'],
    ['Mobile = {}', 'Pager = "u8"\nMobile = {}'],
  )
  await field('Nickname').waitFor()
  await page.keyboard.type('!')
  expect(await field('Name').inputValue()).toBe('Alice in Wonderlan!d')

  await field('Nickname').fill('42')
  await field('Steps').fill('18446744073709551615')
  await field('Circle').selectOption('rivals')
  await field('Kind', phone(1)).selectOption('Pager')
  await field('Value', phone(1)).fill('9')
  await textOf('#json-view').toContain('"steps": 18446744073709551615')
  await save('Alice in Wonderlan!d')
  expect((await stored(1)).Current).toMatchObject({
    nickname: '42',
    circle: 'rivals',
    phones: [{ kind: { Pager: 9 } }, { kind: { Other: { label: 'Rabbit hole' } } }],
  })
  expectUndisturbed()
})

test('follows rich types, defaults, constants, constraints and renaming', async () => {
  const id = '123e4567-e89b-12d3-a456-426614174000'
  await field('Notes').fill('Late for tea')
  editSchema(
    addFields(
      'key = { type = "(uuid)", rename = "ID" }',
      'born = "(date)"',
      'stars = { type = "u8", default = 3, min = 1, max = 5, rename = "rating" }',
      'active = { type = "bool", default = true }',
      'format = { const = "v1" }',
      'tags = "set<string>"',
    ),
    ['[struct.Contact]', '[struct.Contact]\n"@rename_all" = "PascalCase"'],
    ['[enum.Circle]', '[enum.Circle]\nrename_all = "UPPERCASE"'],
    ['[union.PhoneKind]', '[union.PhoneKind]\n"@rename_all" = "lowercase"'],
    ['label = "string"', 'label = { type = "string", rename = "text" }'],
  )
  expect(await field('Stars').inputValue()).toBe('3')
  expect(await field('Born').getAttribute('type')).toBe('date')

  await field('Key').fill('abc')
  await field('Stars').fill('6')
  await errorAt(field('Key')).toContain('expected a hyphenated UUID')
  await errorAt(field('Stars')).toContain('at most 5')
  expect(await page.locator('[aria-invalid]').count()).toBe(2)

  await field('Key').fill(id)
  await field('Stars').fill('5')
  await field('Born').fill('1852-05-04')
  await field('Tags').fill('["a", "a"]')
  await errorAt(field('Tags')).toContain('repeated element')
  await field('Tags').fill('["a"]')
  await save('Alice Liddell')
  expect((await stored(1)).Current).toMatchObject({
    ID: id,
    Born: '1852-05-04',
    rating: 5,
    Active: true,
    Format: 'v1',
    Tags: ['a'],
    Circle: 'FAMILY',
    Notes: 'Late for tea',
    Phones: [{ kind: 'mobile' }, { kind: { other: { text: 'Rabbit hole' } } }],
  })
  // These now come from what was saved, under its JSON names.
  const shown = [field('Stars'), field('Circle'), field('Label', phone(2))]
  expect(await Promise.all(shown.map((input) => input.inputValue()))).toEqual(['5', 'family', 'Rabbit hole'])
  expectUndisturbed()
})

test('marks the contacts that a schema outgrows, and lets them be updated', async () => {
  editSchema(['age = "(u8)"', 'age = "(i8)"'], ['Home = {}\n', ''])
  await textOf('#banner').toContain('3 contacts do not fit')
  await page.getByRole('button', { name: 'Rip Van Winkle Needs an update' }).click()
  await errorAt(field('Age')).toContain('from -128 to 127, got 130')
  await page.getByRole('button', { name: 'Dorian Gray' }).click()
  await errorAt(field('Kind')).toContain('unknown variant "Home"')
  await field('Kind').selectOption('Mobile')
  await save('Dorian Gray')
  await textOf('#banner').toContain('2 contacts do not fit')

  editSchema(addFields('initial = "char"', 'place = "(f32, f32)"'))
  await textOf('#banner').toContain('7 contacts do not fit')
  await errorAt(field('Initial')).toContain('expected one character')
  await field('Initial').fill('D')
  await field('Place').fill('[51.5, "west"]')
  await errorAt(field('Place')).toContain('Contact.place[1]')
  await field('Place').fill('[51.5, 0]')
  await save('Dorian Gray')
  expect((await stored(3)).Current).toMatchObject({ initial: 'D', place: [51.5, 0] })

  editSchema(addFields('team = "string"', 'tags = "[string]"'))
  await textOf('#outdated').toContain('Contact.team: expected string')
  await save('Dorian Gray')
  await textOf('#outdated').toBe('')
  expect((await stored(3)).Current).toMatchObject({ team: '', tags: [] })
  expect(JSON.parse((await stored(6)).Outdated.json).age).toBe(130)
  expectUndisturbed()
})

test('recovers from a broken schema and from one that lacks a name', async () => {
  await field('Notes').fill('Late for tea')
  editSchema(['name = "string"', 'name = "strng"'])
  await page.locator('vite-error-overlay').waitFor({ state: 'attached' })
  editSchema(['strng', 'string'], ['email = ', '# email = '])
  await field('Email').waitFor({ state: 'detached' })

  editSchema(['service.Contacts', 'service.Book'])
  await textOf('#banner').toContain('cannot use this schema')
  editSchema(['service.Book', 'service.Contacts'])
  await textOf('#banner').toBe('')
  await save('Alice Liddell')
  expect((await stored(1)).Current.notes).toBe('Late for tea')
  expect(loads).toBe(1)
})

test('answers bad requests with their cause', async () => {
  const put = async (path, type, body) => {
    const response = await fetch(endpoint(path), { method: 'PUT', headers: { 'content-type': type }, body })
    return `${response.status} ${await response.text()}`
  }
  expect(await put('/1', 'application/json', '{"name":1}')).toMatch(/^400 .*body\.name: expected string/)
  expect(await put('/1', 'application/x-postcard', Uint8Array.of(9))).toMatch(/^400 .*body\.name/)
  expect(await put('/1', 'text/plain', '')).toMatch(/^415/)
  const contact = JSON.stringify((await stored(1)).Current)
  expect(await put('/99', 'application/json', contact)).toBe('404 {"id":99}')
})

test('saves a contact anew if it was deleted elsewhere', async () => {
  await page.getByRole('radio', { name: 'postcard' }).check()
  await textOf('#exchange').toContain('application/x-postcard')
  await fetch(endpoint('/1'), { method: 'DELETE' })
  await field('Name').fill('Alice Again')
  await save('Alice Again')
  await names().not.toContain('Alice Liddell')
  expect((await stored(8)).Current.name).toBe('Alice Again')
  expectUndisturbed()
})

test('fits a phone, follows the dark setting, and passes the type checker', async () => {
  await page.setViewportSize({ width: 340, height: 700 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(340)
  const red = () => page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)))
  expect(await red()).toBeGreaterThan(200)
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await red()).toBeLessThan(50)

  const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'playground'], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect({ status: tsc.status, output: tsc.stdout }).toEqual({ status: 0, output: '' })
})
