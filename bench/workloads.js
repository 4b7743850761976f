/** The values that are measured. Each workload has several, so that no cache of the last one helps. */
const INPUTS = 8

let state = 1
const random = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff
const below = (limit) => Math.floor(random() * limit)
const pick = (choices) => choices[below(choices.length)]
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

const SYLLABLES = 'an bel cor da el fin gar hal is jo ka lin mor na or pe ri sa tor ul'.split(' ')
const NOT_ASCII = ['Zoë', 'Søren', 'José', '美咲', 'Ирина', 'Nguyễn']
const word = () => times(2 + below(2), () => pick(SYLLABLES)).join('')
// Through JSON, since joined strings are ropes and a real app's seldom are.
const flat = (text) => JSON.parse(JSON.stringify(text))

const small = () => ({ id: below(1e6), name: flat(word()), active: random() < 0.5, score: random() * 100 })

const contact = (id) => ({
  id,
  name: flat(`${random() < 0.1 ? pick(NOT_ASCII) : word()} ${word()}`),
  email: random() < 0.7 ? flat(`${word()}@example.com`) : null,
  phones: times(1 + below(3), () => ({
    kind: pick(['mobile', 'home', 'work']),
    number: flat(`+1 555 ${1_000_000 + below(9e6)}`),
  })),
})

const reading = (index) => ({
  sensor: below(500),
  time: 1_700_000 + index * 250,
  x: random() * 360 - 180,
  y: random() * 180 - 90,
  temperature: below(400) / 8,
  delta: below(2000) - 1000,
  ok: random() < 0.9,
})

function tree(depth) {
  if (depth > 3 || (depth > 0 && random() < 0.7)) {
    return { tag: 'Branch', value: times(3 + below(3), () => tree(depth - 1)) }
  }
  const roll = random()
  if (roll < 0.2) return { tag: 'Empty' }
  return roll < 0.6 ? { tag: 'Count', value: below(1e5) } : { tag: 'Label', value: flat(word()) }
}

const document = () => ({
  log: flat(times(2500, (index) => word() + (index % 12 ? ' ' : '\n')).join('')),
  prose: flat(times(2500, () => (random() < 0.2 ? pick(NOT_ASCII) : word())).join(' ')),
  data: Uint8Array.from(times(32_768, () => below(256))),
})

const id64 = () => (BigInt(2 ** 30 + below(2 ** 30)) << 32n) | BigInt(below(2 ** 31))
const event = () => ({ id: id64(), author: id64(), offset: random() < 0.5 ? id64() : -id64() })

/** By the name of the type in workloads.transport.toml. */
export const WORKLOADS = {
  Small: { title: 'small message', make: small },
  Contacts: { title: '1,000 contacts', make: () => times(1000, contact) },
  Readings: { title: '1,000 numeric records', make: () => times(1000, reading) },
  Tree: { title: 'tree of unions', make: () => tree(6) },
  Document: { title: 'long text and bytes', make: document },
  Events: { title: '64-bit ids', make: () => times(1000, event) },
}

export function inputsOf(workload) {
  state = 1
  return times(INPUTS, WORKLOADS[workload].make)
}
