import { buildModule, emitFolder } from '../../emit/rust/module.ts'
import type { Target } from '../target.ts'

const flags = {
  'no-std': { help: 'Write code for `no_std` with `alloc`' },
} as const

export const cargoNote = (dependencies: readonly string[]): string[] => [
  'It needs these [dependencies] in Cargo.toml:',
  ...dependencies.map((line) => `  ${line}`),
]

const rust: Target<typeof flags> = {
  flags,
  examples: [
    'transport generate rust api.transport.toml --out server/src/api',
    'transport generate rust api.transport.toml --out firmware/src/api --no-std',
    'transport rust src/api.rs  # one file, in the place of `transporter rust`',
  ],
  emit: (schema, options) => emitFolder(schema, options['no-std'] ?? false),
  notes: (schema, options) => cargoNote(buildModule(schema, { noStd: options['no-std'] }).dependencies),
}

export default rust
