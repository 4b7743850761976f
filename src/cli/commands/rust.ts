import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { emitTransporterFile } from '../../emit/rust/transporter.ts'
import { standingOf, writeAtomically } from '../../files/generated.ts'
import { cargoNote } from '../../generate/targets/rust.ts'
import type { Schema } from '../../schema/model.ts'
import { type Command, EXIT, type ExitCode, UsageError } from '../command.ts'
import { say, showDiagnostics, showError, shown } from '../terminal.ts'
import { type Job, KEEP_FLAGS, runJob } from '../watch.ts'

const flags = {
  config: { short: 'c', value: 'SCHEMA', help: 'The schema (default: Schema.toml)' },
  visibility: { value: 'VISIBILITY', help: 'Of the types and their fields (default: pub(crate))' },
  ...KEEP_FLAGS,
  force: { help: "Replace a file that was not generated, such as Transporter's" },
} as const

const VISIBILITY = /^pub(\((crate|super|self|in \w+(::\w+)*)\))?$/
/** How Transporter's own output begins. */
const TRANSPORTERS = /^\s*#\[allow\(dead_code\)\]\s+const SCHEMA_VERSION: &str = "/

interface Request {
  readonly path: string
  readonly visibility: string
  readonly check: boolean | undefined
  readonly force: boolean | undefined
}

async function write(schema: Schema, { path, visibility, check, force }: Request): Promise<ExitCode> {
  const { text, dependencies } = emitTransporterFile(schema, visibility)
  const standing = await standingOf(path, text)
  if (standing === 'current') {
    say(`${shown(path)} is up to date`)
    return EXIT.fine
  }
  if (standing === 'foreign' && !force) {
    showError(
      TRANSPORTERS.test(await readFile(path, 'utf8'))
        ? `${shown(path)} looks like Transporter's own output. Run the command once with --force to replace it`
        : `${shown(path)} was not generated. Choose another file, or replace it with --force`,
    )
    return EXIT.finding
  }
  if (check) {
    showError(`${shown(path)} is missing or out of date`)
    return EXIT.finding
  }
  await writeAtomically(path, text)
  for (const line of [`Wrote ${shown(path)}`, ...cargoNote(dependencies)]) say(line)
  return EXIT.fine
}

const rust: Command<typeof flags> = {
  operands: ['OUTPUT'],
  details:
    'For projects that come from Transporter. New ones are better served by `transport generate rust`.',
  flags,
  examples: ['transport rust src/api.rs', 'transport rust src/api.rs --config api.toml --visibility pub'],
  run([output], { config = 'Schema.toml', visibility = 'pub(crate)', check, watch, force }) {
    if (!VISIBILITY.test(visibility))
      throw new UsageError(`\`${visibility}\` is not a visibility such as \`pub\` or \`pub(crate)\``)
    const job: Job = {
      async run(reader) {
        const { schema, diagnostics, ok } = reader.read(config)
        showDiagnostics(diagnostics)
        return ok ? write(schema, { path: resolve(output!), visibility, check, force }) : EXIT.finding
      },
    }
    return runJob(job, { check, watch })
  },
}

export default rust
