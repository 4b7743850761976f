import type { PathSegment } from './error.ts'

/** Reads a field that is named like something every object inherits, such as `constructor`. */
export const own = (object: Record<string, unknown>, name: string): unknown =>
  Object.hasOwn(object, name) ? object[name] : undefined

/** Assigning to `__proto__` would set the prototype, and to `toString` fails where prototypes are frozen. */
export function setEntry(object: Record<string, unknown>, name: string, value: unknown): void {
  if (name in object) {
    Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true })
  } else {
    object[name] = value
  }
}

/** A map's entry is named in a path by its key where that reads well, and else by its position. */
export const entryName = (key: unknown, index: number): PathSegment =>
  typeof key === 'object' ? index : typeof key === 'number' ? key : String(key)

function comparable(_name: string, value: unknown): unknown {
  if (typeof value === 'bigint' || typeof value === 'number') return String(value)
  return value instanceof Map || value instanceof Set ? [...value] : value
}

/** A Map tells objects apart by identity. Rust goes by content, and a repeated key keeps its last value. */
export function mergeEqualKeys<Key, Value>(map: Map<Key, Value>): Map<Key, Value> {
  const byContent = new Map<string, [Key, Value]>()
  for (const entry of map) byContent.set(JSON.stringify(entry[0], comparable), entry)
  return byContent.size === map.size ? map : new Map(byContent.values())
}
