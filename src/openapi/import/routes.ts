/** Paths, as a route can have them. */
import { type Description, unescaped } from './description.ts'
import { nameGiver } from './names.ts'
import type { Node } from './node.ts'

export interface Route {
  readonly path: string
  /** By its name in the route, the parameter that a segment is. One that is made of several parts has none. */
  readonly parameters: ReadonlyMap<string, string | undefined>
}

const UNFIT_LITERAL = /[%\\/?#{}\s\p{Cc}]|^\.{0,2}$|^[:*][\w-]+$/u

export function routeOf(description: Description, template: string, node: Node): Route | undefined {
  const [written = ''] = template.split(/[?#]/)
  if (written !== template)
    description.warn(node, `a route is only a path, so \`${template.slice(written.length)}\` is left out`)
  const parameters = new Map<string, string | undefined>()
  const give = nameGiver()
  const parts = written.replace(/^\//, '').split('/')
  const segments = parts.map((part, index) => {
    const names = [...part.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => name!)
    if (names.length === 0) {
      const isTrailingSlash = part === '' && index === parts.length - 1
      return isTrailingSlash || !UNFIT_LITERAL.test(unescaped(part)) ? unescaped(part) : undefined
    }
    const isWhole = part === `{${names[0]}}`
    const name = give(names.join('_').replace(/[^\p{L}\p{N}_.-]/gu, '') || 'segment')
    if (!isWhole)
      description.warn(
        node,
        `a parameter takes a whole segment, so \`${name}\` stands for all of \`${part}\``,
      )
    parameters.set(name, isWhole ? names[0] : undefined)
    return `{${name}}`
  })
  if (segments.includes(undefined))
    return description.warn(node, 'no route can have this path, so it is left out')
  return { path: `/${segments.join('/')}`, parameters }
}

/** The path of the first server of the first owner that has any. */
export function baseOf(description: Description, owners: readonly Node[]): string {
  const [server] = owners.flatMap((owner) => owner.items('servers'))
  if (!server) return ''
  const url = (server.text('url') ?? '').replace(/\{([^{}]+)\}/g, (variable, name: string) =>
    String(server.get('variables')?.get(name)?.raw('default') ?? variable),
  )
  const parts = url
    .replace(/^([^/]*\/\/[^/]*|[^/]*[.:{][^/]*)/, '')
    .split('/')
    .filter(Boolean)
    .map(unescaped)
  if (!parts.some((part) => UNFIT_LITERAL.test(part))) return parts.map((part) => `/${part}`).join('')
  return (
    description.warn(server, 'the path of this server is no `@base`. Give it to the client in `baseUrl`') ??
    ''
  )
}
