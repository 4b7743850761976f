import { createHash } from 'node:crypto'

/** Seeded choices. Nothing else in a drawn schema or value is random, so a seed reproduces it. */
export function dice(seed) {
  let block = Buffer.from(String(seed))
  let used = Infinity
  function fraction() {
    if (used >= 64) [block, used] = [createHash('sha512').update(block).digest(), 0]
    return block.readUInt32LE((used += 4) - 4) / 2 ** 32
  }
  const below = (limit) => Math.floor(fraction() * limit)
  return {
    fraction,
    below,
    chance: (probability) => fraction() < probability,
    pick: (choices) => choices[below(choices.length)],
    times: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
    /** `count` different ones. */
    some(choices, count) {
      const left = [...choices]
      return Array.from({ length: Math.min(count, left.length) }, () => left.splice(below(left.length), 1)[0])
    },
  }
}
