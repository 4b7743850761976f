/** `readOnly` and `writeOnly` give a schema one form for requests and another for responses. */
import type { Description } from './description.ts'
import { heirsOf } from './discriminator.ts'
import type { Node } from './node.ts'
import { partsOf, withParts } from './shape.ts'

export type Direction = 'request' | 'response'

export const neverTravels = (
  description: Description,
  property: readonly Node[],
  direction: Direction,
): boolean =>
  withParts(description, property).some((node) =>
    node.flag(direction === 'request' ? 'readOnly' : 'writeOnly'),
  )

/** The schemas that are known to have one form. */
const uniform = new WeakSet<Node>()

/** Whether a property that travels only one way stands anywhere within. */
export function hasTwoForms(description: Description, nodes: readonly Node[]): boolean {
  const reached = new Set(nodes)
  for (const node of reached) {
    if (uniform.has(node)) continue
    const properties = node.entries('properties').map(([, property]) => property)
    if (neverTravels(description, properties, 'request') || neverTravels(description, properties, 'response'))
      return true
    const inner = [
      ...properties,
      ...partsOf(description, node),
      ...['items', 'additionalProperties'].flatMap((keyword) => node.get(keyword) ?? []),
      ...['oneOf', 'anyOf', 'prefixItems'].flatMap((keyword) => node.items(keyword)),
      ...heirsOf(description, node),
    ]
    for (const one of inner) reached.add(one)
  }
  for (const node of reached) uniform.add(node)
  return false
}
