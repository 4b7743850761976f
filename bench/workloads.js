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

/** By the name of the type in workloads.transport.toml. */
export const WORKLOADS = {
  Small: { title: 'small message', inputs: times(INPUTS, small) },
  Contacts: { title: '1,000 contacts', inputs: times(INPUTS, () => times(1000, contact)) },
  Readings: { title: '1,000 numeric records', inputs: times(INPUTS, () => times(1000, reading)) },
}
