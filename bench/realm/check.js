export const OURS = 'transport'

/** Deep equality of data, whatever the prototypes and the order of keys. */
export function equal(a, b) {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b)
  if (Array.isArray(a) !== Array.isArray(b)) return false
  if (a instanceof Uint8Array) return a.length === b.length && a.every((byte, index) => byte === b[index])
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && equal(a[key], b[key]))
}

export function expectEqual(actual, expected) {
  if (!equal(actual, expected)) throw new Error('wrong result')
}

/** What `prepare` gives, or why a peer cannot take part. A failure of our own ends the run. */
export async function attempt(name, prepare) {
  try {
    return await prepare()
  } catch (error) {
    if (name === OURS) throw error
    return { absent: String(error?.message ?? error).split('\n')[0] }
  }
}
