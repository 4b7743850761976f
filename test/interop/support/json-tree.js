// JSON as it is spelled: `JSON.parse` would lose digits, order and repeated keys.
// A tree is a token's text, `{ items: [tree] }` or `{ members: [[key token, tree]] }`.

export const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\]:,]|[^\s{}[\]:,"]+/gsu
export const NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/

export function parseTree(text) {
  JSON.parse(text)
  const tokens = text.match(TOKEN).filter((token) => token !== ',' && token !== ':')
  let at = 0
  const until = (end, read) => {
    const parts = []
    while (tokens[at] !== end) parts.push(read())
    at++
    return parts
  }
  const next = () => {
    const token = tokens[at++]
    if (token === '[') return { items: until(']', next) }
    return token === '{' ? { members: until('}', () => [next(), next()]) } : token
  }
  return next()
}

export function printTree(tree) {
  if (tree.items) return `[${tree.items.map(printTree)}]`
  return tree.members ? `{${tree.members.map(([key, value]) => `${key}:${printTree(value)}`)}}` : tree
}

/** A number's exact value: sign, significant digits and power of ten. */
export function decimal(token) {
  const [, sign, whole, fraction = '', exponent = 0] = NUMBER.exec(token)
  const all = (whole + fraction).replace(/^0+/, '')
  const digits = all.replace(/0+$/, '')
  return { sign, digits, power: digits ? Number(exponent) - fraction.length + all.length - digits.length : 0 }
}

/** Equal for two texts that differ only in how numbers and strings are spelled, and in the order of keys. */
export function meaningOf(text) {
  const scalar = (token) => (NUMBER.test(token) ? decimal(token) : JSON.parse(token))
  // A float as a key is spelled in as many ways as a float as a value.
  const key = (name) => JSON.stringify(NUMBER.test(name) ? decimal(name) : name)
  const meaning = (tree) => {
    if (tree.items) return tree.items.map(meaning)
    if (!tree.members) return scalar(tree)
    const members = tree.members.map(([name, value]) => [key(JSON.parse(name)), meaning(value)])
    return { members: members.map((member) => JSON.stringify(member)).sort() }
  }
  return meaning(parseTree(text))
}
