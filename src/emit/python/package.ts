/** The files of a Python package. */
import type { Schema } from '../../schema/model.ts'
import { GENERATED_NOTICE } from '../notice.ts'
import { code, imported, needs, paragraphs } from '../printer/code.ts'
import { print } from '../printer/print.ts'
import { block, PYTHON, quote, RUNTIME, sortNames } from './language.ts'
import { emitModels } from './models.ts'
import { Naming } from './naming.ts'
import { RUNTIME_FILES } from './runtime-files.ts'

export interface Distribution {
  /** What pip calls it. */
  readonly name: string
  readonly version: string
  /** What `import` calls it. */
  readonly module: string
}

const NOTICE = `# ${GENERATED_NOTICE}\n`
const SUPPORT_NAMES = ['ABSENT', 'Absent', 'Codec', 'ContentMap', 'DateTime', 'TransportError']

function emitInit({ version }: Schema, naming: Naming): string {
  // Where the schema has taken one of our names, ours gives way.
  const names = naming.taken()
  const support = SUPPORT_NAMES.map((name) => imported(RUNTIME, name, names.claim(name)))
  const symbols = [...support, ...[...naming.exported].map((name) => imported('.models', name))]
  const all = [...symbols.map(({ local }) => local), ...(version === undefined ? [] : ['SCHEMA_VERSION'])]
  const body = paragraphs([
    symbols.map(needs),
    version !== undefined && code`SCHEMA_VERSION = ${quote(version)}`,
    block('__all__ = [', sortNames(all).map(quote), ']'),
  ])
  return print(PYTHON, { header: `${NOTICE}"""Types with checked JSON and postcard codecs."""`, body }).text
}

const pyproject = ({ name, version, module }: Distribution): string => `${NOTICE}
[build-system]
requires = ["flit_core>=3.4"]
build-backend = "flit_core.buildapi"

[project]
name = "${name}"
version = "${version}"
description = "Types with checked JSON and postcard codecs"
requires-python = ">=3.10"
classifiers = ["Typing :: Typed"]

[tool.flit.module]
name = "${module}"
`

/** With a distribution, the package is a folder beside a `pyproject.toml`. */
export function emitPackage(schema: Schema, distribution?: Distribution): Map<string, string> {
  const naming = new Naming(schema)
  const files: [string, string][] = [
    ['__init__.py', emitInit(schema, naming)],
    ['models.py', emitModels(naming)],
    ['py.typed', NOTICE],
  ]
  for (const [name, text] of Object.entries(RUNTIME_FILES)) files.push([`_runtime/${name}`, NOTICE + text])
  if (!distribution) return new Map(files)
  const nested = files.map(([name, text]) => [`${distribution.module}/${name}`, text] as const)
  return new Map([['pyproject.toml', pyproject(distribution)], ...nested])
}
