/**
 * What is done with a decoded value inside the timing: a character of every string is read, which
 * flattens a rope and goes through a slice. Each function is copied by its text, so it stands alone.
 */
export const CONSUME = {
  Small: (small) => small.name.charCodeAt(0),
  Contacts: (contacts) => {
    let sum = 0
    for (const { name, email, phones } of contacts) {
      sum += name.charCodeAt(0) + (email ? email.charCodeAt(0) : 0)
      for (const phone of phones) sum += phone.number.charCodeAt(0)
    }
    return sum
  },
  Readings: (readings) => readings.length,
  Tree: function visit({ value }) {
    if (typeof value === 'string') return value.charCodeAt(0)
    let sum = 0
    if (Array.isArray(value)) for (const child of value) sum += visit(child)
    return sum
  },
  Document: ({ log, prose, data }, input) => {
    // Bytes that are only a view of the input have not been paid for yet.
    const owned = data.buffer && data.buffer === input.buffer ? new Uint8Array(data) : data
    return log.charCodeAt(0) + prose.charCodeAt(0) + owned.length
  },
  Events: (events) => events.length,
}

/** For a tree whose nodes are objects with the variant's name as their key. */
export const consumeKeyedTree = function visit(node) {
  if (node === null || typeof node === 'string') return 0
  if (node.Label) return node.Label.charCodeAt(0)
  let sum = 0
  if (node.Branch) for (const child of node.Branch) sum += visit(child)
  return sum
}

export const consumeText = (text) => text.charCodeAt(text.length >> 1)
