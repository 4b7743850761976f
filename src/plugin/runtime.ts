/** The runtime comes from the plugin's own place, so that an app holds one copy whoever imports it. */
import { fileURLToPath } from 'node:url'
import { slashed } from '../files/paths.ts'

export const PACKAGE = 'vite-plugin-transport'
export const PUBLIC_RUNTIME = /^vite-plugin-transport\/runtime$/

// Every built chunk of the plugin lies directly in dist/.
const inDist = (path: string): string => slashed(fileURLToPath(new URL(path, import.meta.url)))

export const RUNTIME_FILE = inDist('./runtime/index.js')
export const SUPPORT_FILE = inDist('./runtime/support.js')
