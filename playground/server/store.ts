import { SAMPLES } from './samples.ts'

/**
 * Contacts in memory, as JSON values. JSON names its fields, so it can still be read after the schema has
 * changed; postcard sends positions, and cannot.
 */
export class Store {
  readonly contacts = new Map(SAMPLES.map((contact, index) => [index + 1, contact]))
  #lastId = SAMPLES.length

  nextId(): number {
    return ++this.#lastId
  }
}
