/** Reads a `[service.Name]` table. */
import type { Span } from '../source.ts'
import { readTextFields } from '../syntax/definitions.ts'
import { NO_OPTIONS, readOptions, reportMissing } from '../syntax/options.ts'
import type { DeclaredSyntax, DefinitionSyntax } from '../syntax/tree.ts'
import type { Values } from '../syntax/values.ts'
import type { TomlEntry } from '../toml/tree.ts'
import { readBase, readRoute, type RouteSyntax, type SegmentSyntax } from './route.ts'

export interface ServiceSyntax extends DeclaredSyntax {
  readonly kind: 'service'
  readonly methods: readonly MethodSyntax[]
}

type Part = DefinitionSyntax | undefined

export interface MethodSyntax extends DeclaredSyntax, RouteSyntax {
  readonly routeSpan: Span
  readonly params: Part
  readonly query: Part
  readonly headers: Part
  readonly body: Part
  readonly returns: Part
  readonly errors: readonly { readonly status: number; readonly body: DefinitionSyntax }[]
}

export function readService(entry: TomlEntry, values: Values): ServiceSyntax {
  const { options, members } = readOptions(
    'service',
    values.entries(entry.value, 'a table of methods'),
    values,
  )
  const base = options.base ? readBase(options.base, values) : []
  const methods = members.flatMap((member) => readMethod(entry.key, base, member, values) ?? [])
  return { ...values.named(entry), kind: 'service', options, methods }
}

function readMethod(
  service: string,
  base: SegmentSyntax[] | undefined,
  entry: TomlEntry,
  values: Values,
): MethodSyntax | undefined {
  const named = values.named(entry)
  const entries = values.entries(entry.value, 'a table with the key `route`')
  const byKey = new Map(entries.map((one) => [one.key, one]))
  // A method's `params` are no generic's, so they are kept from the reader of those.
  const { options } = readOptions(
    'method',
    entries.filter(({ key }) => key !== 'params'),
    values,
  )
  if (!options.route) reportMissing('method', 'route', entry, values)
  if (named.name === 'then') {
    values.reporter.report('invalid-name', named.span, [
      'then',
      'a client that has it would pass for a promise',
    ])
  }

  const headOf = (part: TomlEntry): DeclaredSyntax => ({
    ...values.named(part),
    name: `${service}-${entry.key}-${part.key}`,
    options: NO_OPTIONS,
  })
  const alias = (part: TomlEntry): DefinitionSyntax => ({
    ...headOf(part),
    kind: 'alias',
    type: values.type(part.value),
  })
  const struct = (part: TomlEntry): DefinitionSyntax => ({
    ...headOf(part),
    kind: 'struct',
    ...readTextFields(part, values),
  })
  const read = (key: string, as: typeof alias): Part => (byKey.has(key) ? as(byKey.get(key)!) : undefined)

  const errors = (
    options.errors ? values.entries(options.errors.value, 'a table such as { 404 = "NotFound" }') : []
  ).flatMap((error) => {
    if (/^[45]\d\d$/.test(error.key)) return { status: Number(error.key), body: alias(error) }
    values.reporter.report('wrong-value', values.span(error.keyRange), [
      'a status from 400 to 599',
      `\`${error.key}\``,
    ])
    return []
  })
  const parts = {
    params: read('params', struct),
    query: read('query', struct),
    headers: read('headers', struct),
    body: read('body', alias),
    returns: read('returns', alias),
  }
  const route = options.route && readRoute(options.route.value, values)
  if (!route || !base || !values.isUsableName(named, [])) return undefined
  const segments = [...base, ...route.segments]
  return { ...named, options, ...parts, errors, verb: route.verb, segments, routeSpan: options.route!.span }
}
