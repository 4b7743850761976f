import { h } from '../dom.ts'

const TOKENS = /"(?:\\.|[^"\\])*":?|\[\]|\{\}|[[\]{},]|[^[\]{},"]+/g

/** Indents and colours compact JSON. It works on the text, as parsing would round a 64-bit integer. */
export function jsonView(json: string): HTMLElement {
  let depth = 0
  const newline = (): string => `\n${'  '.repeat(depth)}`
  const parts = json.match(TOKENS)!.map((token) => {
    if (token === ',') return token + newline()
    if (token === '{' || token === '[') {
      depth++
      return token + newline()
    }
    if (token === '}' || token === ']') {
      depth--
      return newline() + token
    }
    if (token.endsWith(':')) return `${token} `
    return h('span', { className: token.startsWith('"') ? 'string' : 'literal' }, token)
  })
  return h('pre', {}, ...parts)
}
