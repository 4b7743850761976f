import type { Contact } from '../../contacts.transport.toml'
import { byId, replaceKeepingFocus } from '../dom.ts'
import { avatar, nameOf } from '../list.ts'
import { selectedRow, state } from '../state.ts'
import { renderWire } from '../wire/panel.ts'
import { checkDraft } from './check.ts'
import { control } from './controls.ts'
import { type Draft, FORM, toDraft } from './draft.ts'
import { showIssues } from './issues.ts'
import { phonesEditor } from './phones.ts'

function currentDraft(): Draft {
  const row = selectedRow()
  return state.drafts.get(row?.id ?? 'new') ?? toDraft(row?.json ?? {})
}

/** Shows the contact on the wire and returns it, or shows why there is none. */
export function checkEditor(): Contact | undefined {
  const { contact, issues } = checkDraft(currentDraft())
  renderWire(contact)
  showIssues(issues)
  return contact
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
  const inputs = FORM.contact.map((field) =>
    field.kind === 'phones' ? phonesEditor(draft.phones, reshaped) : control(field, [], draft.texts),
  )
  replaceKeepingFocus(byId('fields'), inputs)
  byId('fields').oninput = edited
  renderFrame(draft)
}
