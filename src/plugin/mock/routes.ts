import type { Handler } from '../../runtime/http/handler.ts'
import { match } from '../../runtime/http/match.ts'
import { Refusal } from '../../runtime/http/refusal.ts'
import type { Route } from '../../runtime/http/route.ts'
import type { Method, Service } from '../../schema/model.ts'
import { inMatchingOrder } from '../../schema/service/facts.ts'

export interface Mocked {
  readonly service: Service
  readonly handle: Handler
}

const routeOf = ({ name, verb, segments }: Method): Route => ({
  name,
  verb,
  path: segments.map((segment) => {
    if (segment.kind === 'literal') return segment.text
    return segment.kind === 'wildcard' ? { many: segment.field.name } : { one: segment.field.name }
  }),
})

/** Routes rank across services as they do within one, so that a wildcard hides no other service. */
export function handlerFor(all: readonly Mocked[], verb: string, pathname: string): Handler | undefined {
  const handlers = new Map(
    all.flatMap(({ service, handle }) => service.methods.map((method) => [method, handle])),
  )
  if (handlers.size === 0) return undefined
  const methods = inMatchingOrder({ ...all[0]!.service, methods: [...handlers.keys()] })
  const routes = methods.map((method) => ({ ...routeOf(method), handle: handlers.get(method)! }))
  try {
    return match(routes, verb, pathname)[0].handle
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined
    throw thrown
  }
}
