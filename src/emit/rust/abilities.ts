/** Which standard traits hold for a type. A parameter is taken to have all, as a derive adds the bound. */
import { components } from '../../schema/graph.ts'
import type { Definition, Type } from '../../schema/model.ts'
import { SCALARS } from '../../schema/scalars.ts'
import { typesOf } from '../../schema/walk.ts'
import type { Items } from './items.ts'

/** `Ord` stands for `PartialOrd` and `Hash` too. */
type Ability = 'Copy' | 'Eq' | 'Ord'

const HEAP_SCALARS = ['string', 'bytes', 'datetime', 'any']
const HEAP_KINDS = ['list', 'set', 'dict', 'map']

export class Abilities {
  readonly #lacking = { Copy: new Set<Definition>(), Eq: new Set<Definition>(), Ord: new Set<Definition>() }
  readonly #items: Items
  readonly #boxed: ReadonlySet<Type>
  readonly #hashMaps: boolean

  constructor(items: Items, boxed: ReadonlySet<Type>, hashMaps: boolean) {
    this.#items = items
    this.#boxed = boxed
    this.#hashMaps = hashMaps
    for (const component of components(items.all, (item) => items.mentionedIn(typesOf(item)))) {
      for (const ability of ['Copy', 'Eq', 'Ord'] as const) {
        const isLacking = component.some(
          (item) =>
            (ability === 'Copy' && 'open' in item && item.open) ||
            !typesOf(item).every((type) => this.has(type, ability)),
        )
        if (isLacking) for (const item of component) this.#lacking[ability].add(item)
      }
    }
  }

  has(type: Type, ability: Ability): boolean {
    return this.#items.withParts([type]).every((part) => {
      if (ability === 'Copy' && (this.#boxed.has(part) || HEAP_KINDS.includes(part.kind))) return false
      if (part.kind === 'reference') return !this.#lacking[ability].has(this.#items.of(part))
      if (part.kind !== 'scalar') return !(ability === 'Ord' && part.kind === 'dict' && this.#hashMaps)
      return ability === 'Copy' ? !HEAP_SCALARS.includes(part.name) : SCALARS[part.name].family !== 'float'
    })
  }

  derivesOf(item: Definition): string[] {
    const given = (ability: Ability, traits: string[]): string[] =>
      this.#lacking[ability].has(item) ? [] : traits
    return [
      'Debug',
      'Clone',
      ...given('Copy', ['Copy']),
      'PartialEq',
      ...given('Eq', ['Eq']),
      ...given('Ord', ['PartialOrd', 'Ord', 'Hash']),
    ]
  }
}
