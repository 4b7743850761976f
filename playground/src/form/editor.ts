import { TransportError } from 'vite-plugin-transport/runtime'
import type { Contact } from '../../contacts.transport.toml'
import { byId, replaceKeepingFocus } from '../dom.ts'
import { avatar, nameOf } from '../list.ts'
import { selectedRow, state } from '../state.ts'
import { renderWire } from '../wire/panel.ts'
import { control } from './controls.ts'
import { blankDraft, CONTACT_FIELDS, type Draft, isPhones, toContact, toDraft } from './draft.ts'
import { showError } from './error.ts'
import { phonesEditor } from './phones.ts'

function currentDraft(): Draft {
  const row = selectedRow()
  return state.drafts.get(row?.id ?? 'new') ?? (row ? toDraft(row.json) : blankDraft())
}

/** Shows the contact on the wire and returns it, or shows why there is none. */
export function checkEditor(): Contact | undefined {
  try {
    const contact = toContact(currentDraft())
    renderWire(contact)
    showError()
    return contact
  } catch (error) {
    if (!(error instanceof TransportError)) throw error
    renderWire()
    showError(error)
    return undefined
  }
}

function renderFrame({ texts }: Draft): void {
  const row = selectedRow()
  const title = row || texts.name?.trim() ? nameOf(texts) : 'New contact'
  byId('editor-title').textContent = title
  byId('editor-avatar').replaceChildren(avatar(title))
  byId('outdated').textContent = row?.problem
    ? `Saved under an earlier schema (${row.problem}). Check it, then save.`
    : ''
  byId('delete').hidden = !row
  byId('discard').hidden = row !== undefined && !state.drafts.has(row.id)
  checkEditor()
}

export function renderEditor(onEdit: () => void): void {
  const draft = currentDraft()
  const edited = (): void => {
    state.drafts.set(state.selected ?? 'new', draft)
    renderFrame(draft)
    onEdit()
  }
  const reshaped = (): void => {
    edited()
    renderEditor(onEdit)
  }
  const inputs = CONTACT_FIELDS.map((field) =>
    isPhones(field) ? phonesEditor(draft.phones, reshaped) : control(field, [], draft.texts),
  )
  replaceKeepingFocus(byId('fields'), inputs)
  byId('fields').oninput = edited
  renderFrame(draft)
}
