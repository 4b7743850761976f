// Bundles the benchmark with the plugin, as an app would be, and runs it.
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import transport from '../dist/index.js'

process.chdir(fileURLToPath(new URL('.', import.meta.url)))
await build({
  input: 'postcard.js',
  platform: 'node',
  plugins: [transport({ dts: false })],
  output: { dir: 'dist' },
})
await import('./dist/postcard.js')
