/** Module ids. Each is a schema's real path, with a query if it is not the module that users import. */
import { slashed } from '../files/paths.ts'

export type ModuleId = { readonly file: string } & (
  | { readonly kind: 'plain' }
  /** A schema that `include` leaves out, as another schema imports it from a dev server. */
  | { readonly kind: 'imported' }
  /** A schema with what the `mock` option needs, as the dev server itself loads it. */
  | { readonly kind: 'mock' }
  /** In a build, a schema's functions. */
  | { readonly kind: 'code' }
  /** In a build, one definition's members. */
  | { readonly kind: 'codec'; readonly name: string }
)

export const importedId = (file: string): string => `${file}?transport-imported`
export const mockId = (file: string): string => `${file}?transport-mock`
export const codeId = (file: string): string => `${file}?transport-code`
export const codecId = (file: string, name: string): string =>
  `${file}?transport-codec=${encodeURIComponent(name)}`

export const IMPORTED = /\?transport-imported$/
export const BUILD_PART = /\?transport-(?:code$|codec=)/
/** A hook filter, which lets through all that `parseId` might accept. */
export const MAYBE_OURS = /\.toml(?:\?|$)|[?&]transport-/

const VITE_PARAMETERS = new Set(['import', 't', 'v'])

/** Gives nothing for `?raw`, `?url` and any other query that asks someone else for the file. */
export function parseId(id: string): ModuleId | undefined {
  if (id.startsWith('\0') || !MAYBE_OURS.test(id)) return undefined
  const [, path = id, query = ''] = /^(.*)\?([^/\\]*)$/s.exec(id) ?? []
  const file = slashed(path)
  const [first, second] = [...new URLSearchParams(query)].filter(([key]) => !VITE_PARAMETERS.has(key))
  if (!first) return { file, kind: 'plain' }
  if (second) return undefined
  if (first[0] === 'transport-imported') return { file, kind: 'imported' }
  if (first[0] === 'transport-mock') return { file, kind: 'mock' }
  if (first[0] === 'transport-code') return { file, kind: 'code' }
  return first[0] === 'transport-codec' ? { file, kind: 'codec', name: first[1] } : undefined
}
