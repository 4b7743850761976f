import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { emitTransporterFile } from '../../emit/rust/transporter.ts'
import { writeAtomically, writeGenerated } from '../../files/generated.ts'
import { SchemaReader } from '../../files/reader.ts'
import { cargoNote } from '../../generate/targets/rust.ts'
import { type Command, EXIT, UsageError } from '../command.ts'
import { say, showDiagnostics, showError, shown } from '../terminal.ts'

const flags = {
  config: { short: 'c', value: 'SCHEMA', help: 'The schema (default: Schema.toml)' },
  visibility: { value: 'VISIBILITY', help: 'Of the types and their fields (default: pub(crate))' },
  force: { help: 'Replace a file that was not generated' },
} as const

const VISIBILITY = /^pub(\((crate|super|self|in \w+(::\w+)*)\))?$/
/** How Transporter's own output begins. Taking its place is what this command is for. */
const TRANSPORTERS = /^\s*#\[allow\(dead_code\)\]\s+const SCHEMA_VERSION: &str = "/

const rust: Command<typeof flags> = {
  operands: ['OUTPUT'],
  details:
    'For projects that come from Transporter. New ones are better served by `transport generate rust`.',
  flags,
  examples: ['transport rust src/api.rs', 'transport rust src/api.rs --config api.toml --visibility pub'],
  async run([output], { config = 'Schema.toml', visibility = 'pub(crate)', force }) {
    if (!VISIBILITY.test(visibility))
      throw new UsageError(`\`${visibility}\` is not a visibility such as \`pub\` or \`pub(crate)\``)
    const { schema, diagnostics, ok } = new SchemaReader().read(config)
    showDiagnostics(diagnostics)
    if (!ok) return EXIT.finding

    const path = resolve(output!)
    const { text, dependencies } = emitTransporterFile(schema, visibility)
    const standing = await writeGenerated(path, text)
    if (standing === 'foreign') {
      if (!force && !TRANSPORTERS.test(await readFile(path, 'utf8'))) {
        showError(`${shown(path)} was not generated. Choose another file, or replace it with --force`)
        return EXIT.finding
      }
      await writeAtomically(path, text)
    }
    if (standing === 'current') say(`${shown(path)} is up to date`)
    else for (const line of [`Wrote ${shown(path)}`, ...cargoNote(dependencies)]) say(line)
    return EXIT.fine
  },
}

export default rust
