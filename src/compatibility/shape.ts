/** A type with its aliases and its optional taken off, and with all the rules that they brought. */
import type { Alias, Constraints, Definition, Field, Fields, Type } from '../schema/model.ts'
import { SCALARS } from '../schema/scalars.ts'
import type { Span } from '../schema/source.ts'
import { spellType } from '../schema/spell.ts'
import { presentType } from '../schema/walk.ts'

export interface Shape {
  readonly core: Type | Fields
  readonly optional: boolean
  readonly constraints: readonly Constraints[]
  /** The JSON of its one value. */
  readonly constant: string | undefined
  /** The brands and conversions on the way, which only TypeScript sees. */
  readonly dress: string
  /** Where it is written, and then each alias on the way. */
  readonly stations: readonly Station[]
}

export interface Station {
  readonly alias?: string
  readonly span: Span
  /** The type and the rules that stand there. */
  readonly written: string
}

export type Range = readonly [min: number | bigint, max: number | bigint]

function stationOf(type: Type | Fields, span: Span, rules: Rules): Station {
  return { span, written: (type.kind === 'struct' ? '' : spellType(type)) + spellRules(rules) }
}

type Rules = Pick<Shape, 'constraints' | 'constant' | 'dress'>

const rulesOf = ({ name, constraints, brand, converter }: Alias): Rules => ({
  constraints: constraints ? [constraints] : [],
  constant: undefined,
  dress: (brand ? ` branded ${name}` : '') + (converter ? ` as ${converter.module}#${converter.name}` : ''),
})

const NO_RULES: Rules = { constraints: [], constant: undefined, dress: '' }

/** `owner` gives a struct variant's fields their place. */
export function shapeOf(type: Type | Fields, owner: { span: Span }, rules: Rules = NO_RULES): Shape {
  const constraints = [...rules.constraints]
  const stations = [stationOf(type, type.kind === 'struct' ? owner.span : type.span, rules)]
  let [core, optional, dress] = [type, false, rules.dress]
  for (;;) {
    if (core.kind === 'optional') {
      optional = true
      core = core.inner
      continue
    }
    const alias = core.kind === 'reference' ? core.target : undefined
    // A template's alias is kept whole, since its type speaks of its own parameters.
    if (alias?.kind !== 'alias' || alias.parameters.length > 0) break
    const own = rulesOf(alias)
    constraints.push(...own.constraints)
    dress += own.dress
    stations.push({ ...stationOf(alias.type, alias.type.span, own), alias: alias.name })
    core = alias.type
  }
  return { core, optional, constraints, constant: rules.constant, dress, stations }
}

export const shapeOfDefinition = (target: Definition): Shape =>
  target.kind === 'alias'
    ? shapeOf(target.type, target, rulesOf(target))
    : shapeOf({ kind: 'reference', target, arguments: [], span: target.span }, target)

export const shapeOfField = (field: Field): Shape =>
  shapeOf(presentType(field), field, {
    constraints: field.constraints ? [field.constraints] : [],
    constant: field.constant?.json,
    dress: '',
  })

const narrowed = (ranges: readonly (readonly [min?: Range[0], max?: Range[1]])[], whole: Range): Range =>
  ranges.reduce<Range>(
    ([low, high], [min = low, max = high]) => [min > low ? min : low, max < high ? max : high],
    whole,
  )

export function valueRange({ core, constraints }: Shape): Range {
  const scalar = core.kind === 'scalar' ? SCALARS[core.name] : undefined
  const whole: Range = scalar?.family === 'integer' ? [scalar.min, scalar.max] : [-Infinity, Infinity]
  return narrowed(
    constraints.map(({ min, max }) => [min, max]),
    whole,
  )
}

export function lengthRange({ core, constraints }: Shape): Range {
  let fixed: number | undefined
  if (core.kind === 'array') fixed = core.length
  else if (core.kind === 'tuple') fixed = core.elements.length
  else if (core.kind === 'scalar' && core.name === 'char') fixed = 1
  return narrowed(
    constraints.map(({ minLength, maxLength }) => [minLength, maxLength]),
    [fixed ?? 0, fixed ?? Infinity],
  )
}

export const isWithin = ([low, high]: Range, [min, max]: Range): boolean => low >= min && high <= max

const patternsOf = ({ constraints }: Shape): string[] => constraints.flatMap(({ pattern }) => pattern ?? [])

/** Whether every value that the writer's rules allow passes the reader's. Two patterns are the same or unrelated. */
export const rulesAllow = (writer: Shape, reader: Shape): boolean =>
  isWithin(valueRange(writer), valueRange(reader)) &&
  isWithin(lengthRange(writer), lengthRange(reader)) &&
  patternsOf(reader).every((pattern) => patternsOf(writer).includes(pattern)) &&
  (reader.constant === undefined || reader.constant === writer.constant)

const OPTION_NAMES = {
  min: 'min',
  max: 'max',
  minLength: 'min_length',
  maxLength: 'max_length',
  pattern: 'pattern',
}

export function spellRules({ constraints, constant, dress }: Rules): string {
  const rules = constraints.flatMap((one) =>
    Object.entries(OPTION_NAMES).flatMap(([key, name]) => {
      const value = one[key as keyof Constraints]
      return value === undefined ? [] : ` ${name} ${value}`
    }),
  )
  return rules.join('') + (constant === undefined ? '' : ` const ${constant}`) + dress
}

export function spellShape(shape: Shape): string {
  const core = shape.core.kind === 'struct' ? 'named fields' : spellType(shape.core)
  return `\`${shape.optional ? `(${core})` : core}\`${spellRules(shape)}`
}
