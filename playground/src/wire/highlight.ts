/** Ties the form to the bytes: the field or byte under the pointer, or else the field in focus, lights the other. */
import type { ByteRange } from 'vite-plugin-transport/compiler'
import { byId, h } from '../dom.ts'
import { controlAt } from '../form/controls.ts'

const MAX_DESCRIBED = 4
const MAX_TEXT = 40

const cells = (): Element[] => [...document.querySelectorAll('.bytes span')]
const fieldOf = ({ path }: ByteRange): Element | undefined => controlAt(path)?.closest('.field') ?? undefined

function rangesAt(element: Element | null, ranges: readonly ByteRange[]): ByteRange[] {
  const field = element?.closest('.field')
  if (field) return ranges.filter((range) => fieldOf(range) === field)
  const offset = element ? cells().indexOf(element) : -1
  return ranges.filter(({ start, end }) => start <= offset && offset < end)
}

function describe({ role, type, value, start, end }: ByteRange): string {
  if (role === 'length') return `length ${value}`
  if (role === 'tag') return String(value)
  if (type === 'any' || type === 'bytes') return `${end - start} bytes`
  if (typeof value !== 'string') return String(value)
  return JSON.stringify(value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value)
}

function meaningOf(lit: readonly ByteRange[]): (Node | string)[] {
  if (!lit[0]) return ['Point at a byte or a field.']
  const place = lit[0].path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')
  const parts = lit.slice(0, MAX_DESCRIBED).map(describe).join(', ')
  return [
    h('code', {}, place.slice(1)),
    ` ${lit[0].type}: ${parts}${lit.length > MAX_DESCRIBED ? ', …' : ''}`,
  ]
}

function light(ranges: readonly ByteRange[], pointed: Element | null): void {
  const underPointer = rangesAt(pointed, ranges)
  const lit = underPointer.length > 0 ? underPointer : rangesAt(document.activeElement, ranges)
  const all = cells()
  for (const element of document.querySelectorAll('.lit')) element.classList.remove('lit')
  for (const range of lit) {
    for (const cell of all.slice(range.start, range.end)) cell.classList.add('lit')
    fieldOf(range)?.classList.add('lit')
  }
  byId('byte-meaning').replaceChildren(...(ranges.length > 0 ? meaningOf(lit) : []))
}

let listeners: AbortController | undefined

/** Called with the ranges of the bytes on show, whenever those change. */
export function linkBytes(ranges: readonly ByteRange[]): void {
  listeners?.abort()
  listeners = new AbortController()
  const options = { signal: listeners.signal }
  document.addEventListener('pointerover', ({ target }) => light(ranges, target as Element), options)
  for (const name of ['focusin', 'focusout'])
    document.addEventListener(name, () => light(ranges, null), options)
  light(ranges, null)
}
