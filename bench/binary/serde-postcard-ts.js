import * as p from '@variegated-coffee/serde-postcard-ts'
import { mapContacts, mapTree, PHONE_KINDS } from './shapes.js'

const kinds = PHONE_KINDS.map((name) => [name, p.unitVariant(name)])
const phone = p.struct({ kind: p.enumType('PhoneKind', Object.fromEntries(kinds)), number: p.string() })

// The library has no lazy schema, so the recursion is tied afterwards.
const variants = {
  Empty: p.unitVariant('Empty'),
  Count: p.newtypeVariant('Count', p.u32()),
  Label: p.newtypeVariant('Label', p.string()),
}
const tree = p.enumType('Tree', variants)
variants.Branch = p.newtypeVariant('Branch', p.seq(tree))

const SCHEMAS = {
  Small: p.struct({ id: p.u32(), name: p.string(), active: p.bool(), score: p.f64() }),
  Contacts: p.seq(
    p.struct({ id: p.u32(), name: p.string(), email: p.option(p.string()), phones: p.seq(phone) }),
  ),
  Readings: p.seq(
    p.struct({
      sensor: p.u16(),
      time: p.u32(),
      x: p.f64(),
      y: p.f64(),
      temperature: p.f32(),
      delta: p.i32(),
      ok: p.bool(),
    }),
  ),
  Tree: tree,
  Document: p.struct({ log: p.string(), prose: p.string(), data: p.bytes() }),
  Events: p.seq(p.struct({ id: p.u64(), author: p.u64(), offset: p.i64() })),
}

const ADAPT = {
  Contacts: (contacts) => mapContacts(contacts, (type) => ({ type }), null),
  Tree: (root) => mapTree(root, (type, value) => (type === 'Empty' ? { type } : { type, value })),
}

export default function codecFor(workload) {
  const schema = SCHEMAS[workload]
  return {
    isPostcard: true,
    adapt: ADAPT[workload],
    encode: (value) => p.serialize(schema, value),
    decode: (bytes) => p.deserialize(schema, bytes).value,
  }
}
