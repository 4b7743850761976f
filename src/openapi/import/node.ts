export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** One for each object, so that a YAML anchor is one place however often it is used, even inside itself. */
const known = new WeakMap<object, Node>()
let count = 0

/** A value in a description, with its place. Asking for what is not there, or of another kind, gives nothing. */
export class Node {
  readonly id = count++
  readonly value: unknown
  readonly file: string
  readonly #parent: Node | undefined
  readonly key: string

  constructor(value: unknown, file: string, parent?: Node, key = '') {
    this.value = value
    this.file = file
    this.#parent = parent
    this.key = key
    if (typeof value === 'object' && value !== null) known.set(value, this)
  }

  get path(): string[] {
    return this.#parent ? [...this.#parent.path, this.key] : []
  }

  raw(key: string): unknown {
    const { value } = this
    const isThere = typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    return isThere ? (value as Record<string, unknown>)[key] : undefined
  }

  has(key: string): boolean {
    return this.raw(key) !== undefined
  }

  get(key: string): Node | undefined {
    const value = this.raw(key)
    if (value === undefined) return undefined
    return known.get(value as object) ?? new Node(value, this.file, this, key)
  }

  text(key: string): string | undefined {
    const value = this.raw(key)
    return typeof value === 'string' ? value : undefined
  }

  flag(key: string): boolean {
    return this.raw(key) === true
  }

  /** The members of the object under a key. */
  entries(key: string): [string, Node][] {
    const parent = this.get(key)
    return isRecord(parent?.value) ? Object.keys(parent.value).map((name) => [name, parent.get(name)!]) : []
  }

  /** The elements of the array under a key. */
  items(key: string): Node[] {
    const parent = this.get(key)
    return Array.isArray(parent?.value) ? parent.value.map((_, index) => parent.get(String(index))!) : []
  }
}
