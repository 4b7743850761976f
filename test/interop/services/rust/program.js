import { readFileSync } from 'node:fs'
import { emitFolder } from '../../../../src/emit/rust/module.ts'
import { modelOf } from '../../../support/load.js'
import { judgesLine, pinned, writeCrate } from '../../generated/rust/cargo.js'

export const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

const [, section] = read('../../../../docs/rust.md').split('\n## Services\n')

/** The code blocks in the docs' section on services. */
export const documented = (language) =>
  [...section.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map((match) => match[1])

/** All programs have the features that the docs give, so that axum and reqwest are built once. */
export const DEPENDENCIES = documented('toml')[1].trim().split('\n').slice(1).map(pinned)

/** The files of a module in a crate, generated from a schema's text. */
export const moduleOf = (name, schema, roles) =>
  [...emitFolder(modelOf(schema), false, roles)].map(([file, text]) => [`src/${name}/${file}`, text])

/** `modules` are schemas, each of which gets both roles. */
export function writeProgram(name, { modules, sources }) {
  const files = [
    ...Object.entries(modules).flatMap(([module, schema]) => moduleOf(module, schema, ['client', 'server'])),
    ...Object.entries(sources).map(([file, text]) => [`src/${file}`, text]),
  ]
  writeCrate(name, {
    edition: 2024,
    dependencies: [...DEPENDENCIES, ...['base64', 'chrono', 'uuid'].map(judgesLine)],
    files: Object.fromEntries(files),
  })
}
