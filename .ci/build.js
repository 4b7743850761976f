// Builds dist/. Entries are bundled because Node starts faster from a few files than from many.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
rmSync('dist', { recursive: true, force: true })

await build([
  {
    input: { index: 'src/index.ts' },
    platform: 'node',
    external: /^[@\w][\w-]*(?![\w-]|:\\)/,
    // Chunks stay directly in dist/, so that each finds the runtime at the same relative place.
    output: { dir: 'dist', chunkFileNames: '[name]-[hash].js' },
  },
  {
    // A bundle of its own, so that the plugin's chunks are not split to share code with it.
    input: 'src/mapper/main.ts',
    platform: 'node',
    external: /^[@\w][\w-]*(?![\w-]|:\\)/,
    output: { file: 'dist/mapper.js' },
  },
  {
    // Built apart, so that the plugin shares no chunk with these and loads nothing for their sake.
    input: {
      cli: 'src/cli/main.ts',
      compiler: 'src/compiler.ts',
      register: 'src/register.ts',
      'register-hooks': 'src/register/hooks.ts',
    },
    platform: 'node',
    external: /^[@\w][\w-]*(?![\w-]|:\\)/,
    output: { dir: 'dist', chunkFileNames: 'tools-[name]-[hash].js' },
  },
  { input: 'src/runtime/support.ts', platform: 'neutral', output: { file: 'dist/runtime/support.js' } },
  {
    // The public runtime shares the support module with generated code, so an app holds one copy.
    input: 'src/runtime/index.ts',
    platform: 'neutral',
    external: (id) => id.endsWith('/support.ts'),
    output: { file: 'dist/runtime/index.js', paths: () => './support.js' },
  },
])

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { stdio: 'inherit' })
