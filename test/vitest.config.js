import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const root = fileURLToPath(new URL('..', import.meta.url))
// Built and generated code runs in Node itself, as it does for users.
const server = { deps: { external: [/\/dist\//, /\.mjs$/] } }
const project = (name, test) => ({ test: { name, root, server, ...test } })
const slow = { testTimeout: 180_000, hookTimeout: 400_000 }

export default defineConfig({
  test: {
    projects: [
      // Needs nothing but Node.
      project('unit', {
        include: ['test/**/*.test.js'],
        exclude: ['test/e2e/**', 'test/interop/**', '**/node_modules/**'],
        testTimeout: 60_000,
        hookTimeout: 60_000,
      }),
      project('e2e', { include: ['test/e2e/**/*.test.js'], ...slow }),
      project('interop', { include: ['test/interop/**/*.test.js'], ...slow }),
    ],
  },
})
