import type { PathSegment } from 'vite-plugin-transport/runtime'
import { h } from '../dom.ts'
import { type Texts, toText } from './draft.ts'
import type { Field } from './probe.ts'

/** A control's id is its path in the value, which is how an error finds it. */
export const idAt = (path: readonly PathSegment[]): string =>
  ['field', ...path].map(encodeURIComponent).join('/')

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
export function control(field: Field, parent: PathSegment[], texts: Texts): HTMLElement {
  const { name, kind, optional, choices, example } = field
  const id = idAt(name ? [...parent, name] : parent)
  const value = texts[name] ?? ''

  if (kind === 'flag') {
    const box = h('input', { id, type: 'checkbox', checked: value === 'true' })
    box.oninput = () => (texts[name] = String(box.checked))
    return labelled(name, box)
  }

  const input =
    kind === 'choice'
      ? dropdown(id, [...(optional ? [''] : []), ...choices.map(toText)], value)
      : name === 'notes'
        ? h('textarea', { id, value, rows: 2 })
        : h('input', {
            id,
            value,
            autocomplete: 'off',
            spellcheck: false,
            required: id === idAt(['name']),
            inputMode: kind === 'number' ? 'decimal' : (INPUT_MODES[name] ?? 'text'),
            placeholder: kind === 'json' ? toText(example) : '',
          })
  input.oninput = () => (texts[name] = input.value)
  const hints = [optional && 'optional', kind === 'json' && 'as JSON']
  return labelled(name, input, hints.filter(Boolean).join(', '))
}
