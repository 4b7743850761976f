/** Finds the route of a request. */
import { Refusal } from './refusal.ts'
import type { Route } from './route.ts'

/** For each parameter its segments, still percent-encoded. */
export type Captures = Map<string, string[]>

export function unescape(text: string): string | undefined {
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}

function capture({ path }: Route, segments: readonly string[]): Captures | undefined {
  const captures: Captures = new Map()
  let at = 0
  for (const part of path) {
    const count = typeof part === 'object' && 'many' in part ? segments.length - path.length + 1 : 1
    const taken = segments.slice(at, (at += count))
    if (taken.length !== count) return undefined
    if (typeof part === 'string' ? unescape(taken[0]!) !== part : taken.includes('')) return undefined
    if (typeof part === 'object') captures.set('many' in part ? part.many : part.one, taken)
  }
  return at === segments.length ? captures : undefined
}

/** `routes` are in their order of precedence. */
export function match<Served extends Route>(
  routes: readonly Served[],
  verb: string,
  pathname: string,
): [Served, Captures] {
  const segments = pathname === '/' ? [] : pathname.slice(1).split('/')
  const fitting = routes.flatMap((route): [Served, Captures][] => {
    const captures = capture(route, segments)
    return captures ? [[route, captures]] : []
  })
  const withVerb = (wanted: string): [Served, Captures] | undefined =>
    fitting.find(([route]) => route.verb === wanted)
  const found = withVerb(verb) ?? (verb === 'HEAD' ? withVerb('GET') : undefined)
  if (found) return found
  if (fitting.length === 0) throw new Refusal(404, 'not-found', 'no such route')
  const verbs = new Set(fitting.flatMap(([route]) => (route.verb === 'GET' ? ['GET', 'HEAD'] : route.verb)))
  throw new Refusal(405, 'method-not-allowed', 'the route does not take this method', {
    allow: [...verbs].sort().join(', '),
  })
}
