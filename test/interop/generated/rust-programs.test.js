/** Programs as users write them, against what the commands write. */
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { transport } from '../../cli/support/run.js'
import { transporter } from '../support/transporter.js'
import { cargo, clippy, crateFolder, judgesLine, pinned, writeCrate } from './rust/cargo.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

function run(crate, line) {
  const { status, stderr } = transport({ root: crateFolder(crate) }, line)
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
}

test("Transporter's Rust and ours serve the same program, and read each other's JSON", () => {
  const program = read('rust/library.rs')
  writeCrate('moved', {
    dependencies: ['serde', 'serde_json'].map(judgesLine),
    files: {
      'Schema.toml': read('rust/library.toml'),
      'src/theirs/mod.rs': program,
      'src/ours/mod.rs': program,
      'src/main.rs': `
        #[allow(warnings, clippy::all)]
        mod theirs;
        mod ours;
        mod as_module;

        fn main() {
            assert_eq!(as_module::BOOK_VERSION, "Book@4.0.1");
            println!("{}", theirs::write());
            println!("{}", ours::read_and_write(&theirs::write()));
            println!("{}", theirs::read_and_write(&ours::write()));
        }`,
    },
  })
  const folder = crateFolder('moved')
  transporter(['rust', 'src/theirs/api.rs'], folder)
  // Ours takes the place of what Transporter wrote.
  transporter(['rust', 'src/ours/api.rs'], folder)
  expect(transport({ root: folder }, 'rust src/ours/api.rs').stderr).toContain('once with --force')
  run('moved', 'rust src/ours/api.rs --force')
  run('moved', 'rust src/as_module.rs -c Schema.toml --visibility pub(super)')

  clippy('moved')
  const [original, ...exchanged] = cargo('moved', ['run']).trim().split('\n').map(JSON.parse)
  expect(original[0].ref).toEqual({ Member: { cardNumber: 7, in: null } })
  expect(exchanged).toEqual([original, original])
})

test('the examples in the docs run', () => {
  // The section on services has a test of its own.
  const [page] = read('../../../docs/rust.md').split('\n## Services\n')
  const blocks = (language) =>
    [...page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map((match) => match[1])
  const [schema, manifest] = blocks('toml')
  const dependencies = manifest.trim().split('\n').slice(1)
  writeCrate('documented', {
    edition: 2024,
    dependencies: dependencies.map(pinned),
    files: {
      'api.transport.toml': schema,
      'src/main.rs': `mod api;\nfn main() -> Result<(), Box<dyn std::error::Error>> {\n${blocks('rust').join('')}Ok(())\n}`,
    },
  })
  run('documented', blocks('sh')[0].trim().replace('npx transport ', ''))
  cargo('documented', ['run'])
})
