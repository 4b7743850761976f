import { inspect } from 'node:util'
import { type Format, FORMATS } from '../emit/members.ts'
import type { Pattern } from '../files/selection.ts'
import { nearest } from '../schema/diagnostics/nearest.ts'

export interface Options {
  /** The `.toml` files that are schemas, as globs from the root. By default, every `*.transport.toml`. */
  include?: Pattern | readonly Pattern[] | undefined
  /** Files to leave alone although `include` matches them. */
  exclude?: Pattern | readonly Pattern[] | undefined
  /** The wire formats that codecs have members for. Both by default. */
  formats?: readonly Format[] | undefined
  /** Where declarations go: beside each schema (`true`, the default), in a folder, or nowhere (`false`). */
  dts?: boolean | string | undefined
}

export interface Settings {
  readonly include: readonly Pattern[]
  readonly exclude: readonly Pattern[]
  readonly formats: readonly Format[]
  readonly dts: boolean | string
}

const DEFAULTS: Settings = { include: ['**/*.transport.toml'], exclude: [], formats: FORMATS, dts: true }

function refuse(message: string): never {
  throw new TypeError(`vite-plugin-transport: ${message}`)
}

const wrong = (name: string, expected: string, got: unknown): never =>
  refuse(`\`${name}\` must be ${expected}, got ${inspect(got)}`)

function patterns(name: string, value: unknown): Pattern[] {
  return [value].flat().map((pattern) => {
    if (pattern instanceof RegExp) return pattern
    if (typeof pattern !== 'string' || !pattern)
      return wrong(name, 'a glob, a RegExp or a list of them', pattern)
    if (pattern.startsWith('!'))
      refuse(`\`${name}\` takes no negated glob: list ${inspect(pattern.slice(1))} under the opposite option`)
    return pattern
  })
}

function formats(value: unknown): Format[] {
  if (!Array.isArray(value) || value.length === 0)
    wrong('formats', "a list of 'json', 'postcard' or both", value)
  return (value as Format[]).map((format) => {
    if (FORMATS.includes(format)) return format
    const meant = nearest(String(format), FORMATS, Infinity)
    return refuse(`unknown format ${inspect(format)} in \`formats\`. Did you mean '${meant}'?`)
  })
}

function dts(value: unknown): boolean | string {
  if (typeof value !== 'boolean' && (typeof value !== 'string' || !value))
    wrong('dts', 'true, false or a folder', value)
  if (String(value).split(/[\\/]/).includes('node_modules'))
    wrong('dts', 'a folder outside node_modules', value)
  return value as boolean | string
}

export function settingsOf(options: Options = {}): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    wrong('options', 'an object', options)
  const known = Object.keys(DEFAULTS)
  for (const name of Object.keys(options).filter((name) => !known.includes(name))) {
    const meant = nearest(name, known, Infinity) ?? known[0]
    refuse(`unknown option \`${name}\`. Did you mean \`${meant}\`? The options are ${known.join(', ')}`)
  }
  const given = (name: keyof Settings): unknown =>
    options[name] === undefined ? DEFAULTS[name] : options[name]
  return {
    include: patterns('include', given('include')),
    exclude: patterns('exclude', given('exclude')),
    formats: formats(given('formats')),
    dts: dts(given('dts')),
  }
}
