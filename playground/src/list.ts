import { byId, h, replaceKeepingFocus } from './dom.ts'
import { type JsonObject, type Row, state } from './state.ts'

export const nameOf = (json: JsonObject): string => String(json.name ?? '').trim() || 'Unnamed'

/** So that "dantes" finds "Dantès". */
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

const textOf = (value: unknown): string =>
  typeof value === 'object'
    ? Object.values(value ?? {})
        .map(textOf)
        .join(' ')
    : typeof value === 'string'
      ? value
      : ''

export function avatar(name: string): HTMLElement {
  const initials = name.split(/\s+/, 2).map(([first]) => first)
  const element = h('span', { className: 'avatar', ariaHidden: 'true' }, initials.join('').toUpperCase())
  const hue = Array.from(name).reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 360, 0)
  element.style.setProperty('--hue', String(hue))
  return element
}

function item({ id, json, problem }: Row, onSelect: (id: number) => void): HTMLElement {
  const name = nameOf(json)
  const phone = Array.isArray(json.phones) ? json.phones[0]?.number : undefined
  const detail = problem
    ? h('small', { className: 'outdated', title: problem }, 'Needs an update')
    : h('small', {}, state.drafts.has(id) ? 'Unsaved changes' : String(json.email ?? phone ?? ''))
  const button = h(
    'button',
    { id: `contact-${id}`, ariaCurrent: id === state.selected ? 'true' : null, onclick: () => onSelect(id) },
    avatar(name),
    h('span', { className: 'who' }, h('strong', {}, name), detail),
    json.favourite === true && h('span', { className: 'star', role: 'img', ariaLabel: 'Favourite' }, '★'),
  )
  return h('li', {}, button)
}

export function renderList(onSelect: (id: number) => void): void {
  const words = fold(byId<HTMLInputElement>('search').value).split(/\s+/)
  const found = state.rows.filter(({ json }) => words.every((word) => fold(textOf(json)).includes(word)))
  replaceKeepingFocus(
    byId('contacts'),
    found.map((row) => item(row, onSelect)),
  )

  const total = `${state.rows.length} ${state.rows.length === 1 ? 'contact' : 'contacts'}`
  const count = found.length === state.rows.length ? total : `${found.length} of ${total}`
  if (byId('count').textContent !== count) byId('count').textContent = count
}
