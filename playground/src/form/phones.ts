import { byId, h } from '../dom.ts'
import { control, dropdown, idAt, labelled } from './controls.ts'
import { isKind, payloadFields, PHONE_FIELDS, PHONE_KINDS, type PhoneDraft, toPhoneDraft } from './draft.ts'

/** `onReshape` is called when the phones need other inputs than they have. */
export function phonesEditor(phones: PhoneDraft[], onReshape: () => void): HTMLElement {
  function row(phone: PhoneDraft, index: number): HTMLElement {
    const path = ['phones', index]
    const kind = dropdown(
      idAt([...path, 'kind']),
      PHONE_KINDS.map(({ tag }) => tag),
      phone.tag,
    )
    kind.onchange = () => {
      phone.tag = kind.value
      onReshape()
    }
    const inputs = PHONE_FIELDS.map((field) =>
      isKind(field) ? labelled('kind', kind) : control(field, path, phone.texts),
    )
    const payload = (payloadFields(phone.tag) ?? []).map((field) =>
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
