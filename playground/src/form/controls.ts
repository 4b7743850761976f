import type { PathSegment } from 'vite-plugin-transport/runtime'
import { byId, h } from '../dom.ts'
import type { FormField } from './description.ts'
import { textOf, type Texts } from './draft.ts'

/** A control's id is its path in the value, which is how an error finds it. */
export const idAt = (path: readonly PathSegment[]): string =>
  ['field', ...path].map(encodeURIComponent).join('/')

/** The path may go on into a value that is typed as JSON, so the longest start that has a control wins. */
export const controlAt = (path: readonly PathSegment[]): HTMLElement | undefined =>
  path.map((_, index) => byId(idAt(path.slice(0, index + 1)))).findLast(Boolean)

const INPUT_MODES: Record<string, string> = { email: 'email', number: 'tel' }

export function labelled(name: string, control: HTMLElement, hint?: string): HTMLElement {
  const text = (name || 'value').replaceAll('_', ' ')
  const label = h('label', { htmlFor: control.id }, text.charAt(0).toUpperCase() + text.slice(1))
  if (hint) label.append(' ', h('small', {}, hint))
  return h('div', { className: 'field' }, label, control)
}

/** A value that the schema has dropped stays on offer, so that nothing changes unseen. */
export function dropdown(id: string, choices: string[], value: string): HTMLSelectElement {
  const all = choices.includes(value) ? choices : [value, ...choices]
  const options = all.map((choice) => new Option(choice || '—', choice, false, choice === value))
  return h('select', { id }, ...options)
}

/** An input that writes what is typed into `texts`. */
export function control(field: FormField, parent: PathSegment[], texts: Texts): HTMLElement {
  const { name, kind, optional, choices, example = '', constant = false } = field
  const id = idAt(name ? [...parent, name] : parent)
  const value = textOf(field, texts)

  if (kind === 'flag' && !optional) {
    const box = h('input', { id, type: 'checkbox', checked: value === 'true', disabled: constant })
    box.oninput = () => (texts[name] = String(box.checked))
    return labelled(name, box)
  }

  const options = kind === 'flag' ? ['true', 'false'] : choices?.map((choice) => choice.name)
  const input = options
    ? dropdown(id, [...(optional ? [''] : []), ...options], value)
    : name === 'notes'
      ? h('textarea', { id, value, rows: 2 })
      : h('input', {
          id,
          type: kind === 'date' ? 'date' : 'text',
          value,
          autocomplete: 'off',
          spellcheck: false,
          required: id === idAt(['name']),
          inputMode: kind === 'number' || kind === 'bigint' ? 'decimal' : (INPUT_MODES[name] ?? 'text'),
          placeholder: example,
        })
  input.disabled = constant
  input.oninput = () => (texts[name] = input.value)
  const hints = [optional && 'optional', kind === 'json' && 'as JSON']
  return labelled(name, input, hints.filter(Boolean).join(', '))
}
