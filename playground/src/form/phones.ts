import { byId, h } from '../dom.ts'
import { control, dropdown, idAt, labelled } from './controls.ts'
import { FORM, type PhoneDraft, toPhoneDraft, variantOf } from './draft.ts'

/** `onReshape` is called when the phones need other inputs than they have. */
export function phonesEditor(phones: PhoneDraft[], onReshape: () => void): HTMLElement {
  function row(phone: PhoneDraft, index: number): HTMLElement {
    const path = ['phones', index]
    const kind = dropdown(
      idAt([...path, 'kind']),
      FORM.kinds.map(({ name }) => name),
      phone.tag,
    )
    kind.onchange = () => {
      phone.tag = kind.value
      onReshape()
    }
    const inputs = FORM.phone.map((field) =>
      field.kind === 'variant' ? labelled('kind', kind) : control(field, path, phone.texts),
    )
    const hasKind = FORM.phone.some((field) => field.kind === 'variant')
    const payload = ((hasKind && variantOf(phone.tag)?.fields) || []).map((field) =>
      control(field, [...path, 'kind', 'value'], phone.payload),
    )
    const remove = h(
      'button',
      { type: 'button', className: 'remove', ariaLabel: `Remove phone ${index + 1}` },
      '×',
    )
    remove.onclick = () => {
      phones.splice(index, 1)
      onReshape()
      byId('add-phone').focus()
    }
    const group = { className: 'phone', role: 'group', ariaLabel: `Phone ${index + 1}` }
    return h('div', group, h('div', {}, ...inputs, ...payload), remove)
  }

  const add = h('button', { id: 'add-phone', type: 'button', className: 'quiet' }, 'Add a phone')
  add.onclick = () => {
    phones.push(toPhoneDraft({}))
    onReshape()
    document.querySelector<HTMLElement>('.phone:last-of-type :is(select, input)')?.focus()
  }
  return h('fieldset', { className: 'phones' }, h('legend', {}, 'Phones'), ...phones.map(row), add)
}
