import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { project, struct } from '../plugin/support/project.js'
import { ROOT, transport } from './support/run.js'

test('the example in the docs prints what it shows', () => {
  const page = readFileSync(`${ROOT}/docs/evolution.md`, 'utf8')
  const app = project(
    Object.fromEntries(
      [...page.matchAll(/^```toml title="(.+)"\n([^]*?)^```/gm)].map((block) => block.slice(1)),
    ),
  )
  const [, line, stdout] = /^\$ transport (.*)\n([^]*?)^```/m.exec(page)
  expect(transport(app, line)).toEqual({ status: 1, stdout, stderr: '' })
  expect(transport(app, `${line} --format json`).status).toBe(0)
})

test('--both-ways counts what the old schema cannot read, and --json is for machines', () => {
  const app = project({ 'a.toml': 'enum.E.values = ["a"]', 'b.toml': 'enum.E.values = ["a", "b"]' })
  expect(transport(app, 'diff a.toml b.toml').status).toBe(0)
  const { status, stdout } = transport(app, 'diff a.toml b.toml --both-ways --json')
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      ok: false,
      bump: 'major',
      changes: [
        { subject: 'E.b', new: { file: 'b.toml', line: 1 }, json: { backward: 'ok', forward: 'breaks' } },
      ],
    },
  ])
})

test('--against reads the schema and its imports at that commit', () => {
  const api = (file) => `import.geo = "../${file}"\nstruct.Trip.to = "geo.Point"`
  const app = project({ 'src/api.toml': api('geo.toml'), 'geo.toml': struct('Point', 'x', 'y') })
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: app.root,
    })
  git('init', '--quiet')
  git('add', '.')
  git('commit', '--quiet', '--no-gpg-sign', '--message', 'First')
  expect(transport(app, 'diff src/api.toml --against HEAD')).toEqual({
    status: 0,
    stdout: 'No changes.\n',
    stderr: '',
  })

  app.remove('geo.toml')
  app.write('moved.toml', struct('Point', 'y', 'x'))
  app.write('src/api.toml', api('moved.toml'))
  const { status, stdout } = transport(app, 'diff src/api.toml --against HEAD')
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/Point\.y: has moved.*\n.*HEAD:geo\.toml:3:1\n.*moved\.toml:2:1/),
  ])
  expect(transport(app, 'diff moved.toml --against HEAD')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('is not in HEAD'),
  })
  expect(transport(app, 'diff moved.toml --against nowhere')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such commit'),
  })
})

test.each([
  ['diff a.toml', 2, 'give two schemas'],
  ['diff a.toml a.toml --format jsno', 2, 'Did you mean `json`?'],
  ['diff a.toml --against HEAD', 2, 'no git repository'],
  ['diff a.toml broken.toml', 1, 'broken.toml:1:15: error[unknown-type]'],
])('%s', (line, status, words) => {
  const app = project({ 'a.toml': '', 'broken.toml': 'struct.A.x = "strng"' })
  expect(transport(app, line)).toMatchObject({ status, stderr: expect.stringContaining(words) })
})
