import { cpSync, symlinkSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { project } from '../plugin/support/project.js'
import { inRepository, run, startVite } from './support/commands.js'
import { usePages } from './support/page.js'

const open = usePages()

/** The tracked files alone, so that the package has to build itself as it does from a clone. */
function copyRepository() {
  const copy = project({}, 'package')
  for (const file of run(inRepository(''), 'git', 'ls-files', '-z').split('\0').filter(Boolean)) {
    cpSync(inRepository(file), copy.path(file))
  }
  return copy
}

const SOURCES = {
  'a tarball'() {
    const { root, path } = copyRepository()
    symlinkSync(inRepository('node_modules'), path('node_modules'))
    return path(run(root, 'npm', 'pack', '--silent').trim().split('\n').at(-1))
  },
  'a git URL'() {
    const { root } = copyRepository()
    const git = (...args) =>
      run(root, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args)
    git('init')
    git('add', '.')
    git('commit', '--no-gpg-sign', '-m', 'Snapshot')
    return `git+${pathToFileURL(root)}`
  },
}

const APP = `import { TransportError } from 'vite-plugin-transport/runtime'
import { Contact } from './api.transport.toml'

function refuses(text: string): boolean {
  try {
    Contact.fromJson(text)
    return false
  } catch (error) {
    return error instanceof TransportError
  }
}

export default function App() {
  const contact: Contact = Contact.fromJson('{"name":"Al"}')
  return <output>{\`\${Contact.toPostcard(contact).join()} \${refuses('1')}\`}</output>
}
`

test.each(Object.keys(SOURCES))(
  'a fresh create-vite app builds and runs, installed from %s',
  async (source) => {
    const app = project()
    const createVite = inRepository('test/e2e/node_modules/create-vite/index.js')
    run(app.root, process.execPath, createVite, '.', '--template', 'react-ts', '--no-interactive')
    run(app.root, 'npm', 'install', '--save-dev', '--prefer-offline', '--no-audit', SOURCES[source]())
    const config = app.read('vite.config.ts').replace('[react()]', '[react(), transport()]')
    app.write('vite.config.ts', `import transport from 'vite-plugin-transport'\n${config}`)
    app.write('src/api.transport.toml', '[struct.Contact]\nname = "string"\n')
    app.write('src/App.tsx', APP)

    // With no declarations yet, the build has to come before the type check. Then the template's order works.
    run(app.root, 'npx', '--no', 'vite', 'build')
    run(app.root, 'npm', 'run', 'build')
    await (await open(await startVite(app.root, 'preview'))).shows('2,65,108 true')

    const tab = await open(await startVite(app.root, 'dev'))
    await Promise.all([tab.shows('2,65,108 true'), tab.connected()])
    app.write('src/api.transport.toml', '[struct.Contact]\nname = "string"\nage = "(u8)"\n')
    await tab.shows('2,65,108,0 true')
    // A second load would be the reload that follows a dependency found late.
    expect(tab.seen).toMatchObject({ loads: 1, errors: [] })
  },
)
