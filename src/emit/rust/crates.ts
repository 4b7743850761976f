/** What generated code needs in Cargo.toml. */
import type { CrateName } from './parts.ts'

interface Crate {
  readonly version: string
  readonly features?: readonly string[]
  /** Features that it needs besides, once its default ones are off. */
  readonly noStd?: readonly string[]
}

const CRATES: Record<CrateName, Crate> = {
  base64: { version: '0.22' },
  chrono: { version: '0.4.35' },
  regress: { version: '0.12', noStd: ['backend-pikevm', 'alloc'] },
  serde: { version: '1', features: ['derive'] },
  serde_json: { version: '1', features: ['float_roundtrip', 'raw_value'] },
  uuid: { version: '1', features: ['serde'], noStd: [] },
}

/** A line of `[dependencies]`. */
export function dependencyLine(name: CrateName, withoutStd: boolean): string {
  const { version, features = [], noStd = ['alloc'] } = CRATES[name]
  const all = withoutStd ? [...features, ...noStd] : features
  if (all.length === 0) return `${name} = "${version}"`
  const defaults = withoutStd ? ' default-features = false,' : ''
  return `${name} = { version = "${version}",${defaults} features = ["${all.join('", "')}"] }`
}
