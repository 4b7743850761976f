/** Strings of every kind that keep their lengths and patterns. */
import { checkChar, checkDate, checkDateTime, checkString } from '../runtime/support.ts'
import type { Constraints } from '../schema/model.ts'
import { type PatternSampler, patternSampler } from './pattern.ts'
import { lengthsAt, type Place, refuse } from './place.ts'
import type { Random } from './random.ts'
import { drawDate, drawDateTime, drawText, drawWord } from './texts.ts'

const TRIES = 500
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

function drawString(random: Random, place: Place): string {
  const [min, max] = lengthsAt(place)
  let text = (place.varied ? random.text(LETTERS, 6) : '') + drawText(random, place)
  while (text.length < min) text += ` ${drawWord(random)}`
  return text.slice(0, max).replace(/ $/, 's')
}

const drawChar = (random: Random, { varied }: Place): string =>
  varied ? String.fromCodePoint(random.between(0x4e00, 0x9fff)) : random.pick(LETTERS).toUpperCase()

const KINDS = {
  string: { draw: drawString, check: checkString },
  char: { draw: drawChar, check: checkChar },
  date: { draw: drawDate, check: checkDate },
  datetime: { draw: drawDateTime, check: checkDateTime },
}

const compiled = new WeakMap<Constraints, { regex: RegExp; sample: PatternSampler }>()

function patternOf(rule: Constraints): { regex: RegExp; sample: PatternSampler } {
  const source = rule.pattern!
  if (!compiled.has(rule))
    compiled.set(rule, { regex: new RegExp(source, 'u'), sample: patternSampler(source) })
  return compiled.get(rule)!
}

export function drawFitting(random: Random, place: Place, kind: keyof typeof KINDS): string {
  const { draw, check } = KINDS[kind]
  const patterns = place.rules.filter(({ pattern }) => pattern !== undefined).map(patternOf)
  if (patterns.length === 0) return draw(random, place)

  const [min, max] = lengthsAt(place)
  const fits = (text: string): boolean => {
    const { length } = [...text]
    if (length < min || length > max) return false
    try {
      check(text)
    } catch {
      return false
    }
    return patterns.every(({ regex }) => regex.test(text))
  }

  for (let attempt = 0; attempt < TRIES; attempt++) {
    const plain = draw(random, place)
    const goal = attempt % 2 === 0 ? undefined : Math.min(max, min + 8) - random.between(0, 16)
    const samples = patterns.map(({ sample }) => sample(random, goal, attempt >= 20 && random.chance(0.5)))
    const part = random.pick(samples)
    // A pattern may speak of only one end of the text, and leave the rest to the plausible one.
    const overlaid = [part + plain.slice(part.length), plain.slice(0, -part.length) + part]
    const found = [
      plain,
      plain.toLowerCase(),
      part,
      ...overlaid,
      samples.join(''),
      samples.toReversed().join(''),
    ].find(fits)
    if (found !== undefined) return found
  }
  const lengths = min > 0 || max < Infinity ? ` with a length from ${min} to ${max}` : ''
  return refuse(
    place,
    `found no ${kind} that matches ${patterns.map(({ regex }) => regex).join(' and ')}${lengths}`,
  )
}
