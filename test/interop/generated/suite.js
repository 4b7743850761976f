/**
 * Holds another language's generated code against ours. A language gives:
 *
 * - `formats`: those that it has.
 * - `ask(requests)`: generates code for all of `SCHEMAS`, runs it once, and gives an answer to each request.
 *   For `{ schema, type, format, input }` it decodes the input and encodes the value again in each format.
 *   The answer is `{ json, postcard }`, less a format that refuses the value, or `{ error }` if decoding
 *   fails. postcard is in hex.
 * - `excuse(request, ours, theirs)`, if it must: true for a difference that its page in the docs states.
 */
import { inspect, isDeepStrictEqual } from 'node:util'
import { beforeAll, expect, test } from 'vitest'
import { requestsFor, SCHEMAS } from './cases.js'

export { SCHEMAS, typesOf } from './cases.js'

function attempt(action) {
  try {
    return { value: action() }
  } catch (error) {
    if (error.name !== 'TransportError') throw error
    return { error }
  }
}

const decode = (codec, format, input) =>
  attempt(() => (format === 'json' ? codec.fromJson(input) : codec.fromPostcard(Buffer.from(input, 'hex'))))

/** What is wrong with their answer, if anything. */
function faultIn(theirs, ours, codec, formats) {
  if (ours.error) return theirs.error === undefined && `they accept what we refuse: ${ours.error.message}`
  if (theirs.error !== undefined) return 'they refuse what we accept'
  for (const format of formats) {
    const weWrite = !attempt(() => (format === 'json' ? codec.toJson : codec.toPostcard)(ours.value)).error
    if (weWrite !== (theirs[format] != null)) return `only one side writes it as ${format}`
    if (weWrite && !isDeepStrictEqual(decode(codec, format, theirs[format]), ours))
      return `its ${format} comes back changed`
  }
  return false
}

export function testAgainstOurs({ formats, ask, excuse = () => false }) {
  const requests = SCHEMAS.flatMap(requestsFor).filter(({ format }) => formats.includes(format))
  let answers
  beforeAll(async () => {
    answers = await ask(requests)
    expect(answers).toHaveLength(requests.length)
  })

  test.each(SCHEMAS)(
    '$name: values come back unchanged, and invalid input is refused alike',
    ({ name, text, module }) => {
      const faults = []
      const agreed = { accepted: 0, refused: 0 }
      for (const [index, request] of requests.entries()) {
        if (request.schema !== name) continue
        const codec = module[request.type]
        const [ours, theirs] = [decode(codec, request.format, request.input), answers[index]]
        const fault = faultIn(theirs, ours, codec, formats)
        if (!fault) agreed[ours.error ? 'refused' : 'accepted']++
        else if (!excuse(request, ours, theirs))
          faults.push(inspect({ fault, ...request, theirs }, { maxStringLength: 600 }))
      }
      expect(
        faults.slice(0, 5).join('\n'),
        `${faults.length} faults${name.startsWith('random') ? ` in\n${text}` : ''}`,
      ).toBe('')
      expect(Math.min(agreed.accepted, agreed.refused)).toBeGreaterThan(0)
    },
  )
}
