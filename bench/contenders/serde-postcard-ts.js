import * as p from '@variegated-coffee/serde-postcard-ts'

const kinds = ['mobile', 'home', 'work'].map((name) => [name, p.unitVariant(name)])
const phone = p.struct({ kind: p.enumType('PhoneKind', Object.fromEntries(kinds)), number: p.string() })

const codec = (schema, adapt) => ({
  adapt,
  encode: (value) => p.serialize(schema, value),
  decode: (bytes) => p.deserialize(schema, bytes).value,
})

export default {
  Small: codec(p.struct({ id: p.u32(), name: p.string(), active: p.bool(), score: p.f64() })),
  Contacts: codec(
    p.seq(p.struct({ id: p.u32(), name: p.string(), email: p.option(p.string()), phones: p.seq(phone) })),
    (contacts) =>
      contacts.map((contact) => ({
        ...contact,
        phones: contact.phones.map(({ kind, number }) => ({ kind: { type: kind }, number })),
      })),
  ),
  Readings: codec(
    p.seq(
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
  ),
}
