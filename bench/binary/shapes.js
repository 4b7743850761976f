export const PHONE_KINDS = ['mobile', 'home', 'work']

export const isList = (workload) => ['Contacts', 'Readings', 'Events'].includes(workload)

/** Contacts with each phone's kind converted, and with `noEmail` where there is none. */
export const mapContacts = (contacts, convertKind, noEmail) =>
  contacts.map(({ id, name, email, phones }) => ({
    id,
    name,
    email: email || noEmail,
    phones: phones.map(({ kind, number }) => ({ kind: convertKind(kind), number })),
  }))

/** A tree rebuilt from the leaves up by `make(tag, value)`. */
export const mapTree = ({ tag, value }, make) =>
  make(tag, tag === 'Branch' ? value.map((child) => mapTree(child, make)) : value)

export const treeNode = (tag, value) => (tag === 'Empty' ? { tag } : { tag, value })

/** For decoded protobuf messages, which carry more than their fields. */
const pick = (message, names) => Object.fromEntries(names.split(' ').map((name) => [name, message[name]]))

export const FROM_PROTOBUF = {
  Small: (small) => pick(small, 'id name active score'),
  Contacts: (contacts) => mapContacts(contacts, (kind) => PHONE_KINDS[kind], null),
  Readings: (readings) => readings.map((reading) => pick(reading, 'sensor time x y temperature delta ok')),
  Document: (document) => pick(document, 'log prose data'),
  Events: (events) =>
    events.map(({ id, author, offset }) => ({
      id: BigInt(String(id)),
      author: BigInt(String(author)),
      offset: BigInt(String(offset)),
    })),
}

export const protobufContacts = (contacts) => mapContacts(contacts, (kind) => PHONE_KINDS.indexOf(kind))
