/** The runtime comes from the plugin's own place, so that an app holds one copy whoever imports it. */
import { fileURLToPath } from 'node:url'
import type { EnvironmentOptions } from 'vite'
import { slashed } from '../files/paths.ts'

export const PACKAGE = 'vite-plugin-transport'
export const PUBLIC_RUNTIME = /^vite-plugin-transport\/runtime$/

// Every built chunk of the plugin lies directly in dist/.
const inDist = (path: string): string => slashed(fileURLToPath(new URL(path, import.meta.url)))

export const RUNTIME_FILE = inDist('./runtime/index.js')
export const SUPPORT_FILE = inDist('./runtime/support.js')

/** Pre-bundled, or left to Node on a server, the public runtime would be a second copy. */
export function keepRuntimeWhole({ resolve }: EnvironmentOptions): EnvironmentOptions {
  return {
    optimizeDeps: { exclude: [`${PACKAGE}/runtime`] },
    resolve: resolve?.noExternal === true ? {} : { noExternal: [PACKAGE] },
  }
}
