import { Contact, type Entry } from '../contacts.transport.toml'
import { createClient } from './client.ts'
import { byId, showBanner } from './dom.ts'
import { bySchemaNames, FORM } from './form/draft.ts'
import { checkEditor, renderEditor } from './form/editor.ts'
import type { Format } from './formats.ts'
import { nameOf, renderList } from './list.ts'
import { type Row, selectedRow, state } from './state.ts'
import { renderExchange } from './wire/panel.ts'

const client = () => createClient(state.format, renderExchange)

function toRow({ id, stored }: Entry): Row {
  const isCurrent = stored.tag === 'Current'
  const json = isCurrent ? Contact.toJsonValue(stored.value) : JSON.parse(stored.value.json)
  return {
    id,
    json: bySchemaNames(FORM.contact, json),
    problem: isCurrent ? undefined : stored.value.problem,
  }
}

function render(): void {
  renderList(select)
  renderEditor(() => {
    announce('')
    renderList(select)
  })
}

function announce(message: string): void {
  byId('status').textContent = message
}

/** Runs calls to the server, and shows their failure instead of their result. */
async function attempt(calls: () => Promise<void>): Promise<void> {
  try {
    await calls()
    const count = state.rows.filter((row) => row.problem).length
    const subject = count === 1 ? '1 contact does' : `${count} contacts do`
    showBanner(count ? `${subject} not fit the schema any more. Nothing is lost: open one to update it.` : '')
  } catch (error) {
    showBanner(`The request failed. ${(error as Error).message}`)
  }
}

const refresh = (): Promise<void> =>
  attempt(async () => {
    const request = ++state.listRequests
    const book = await client().list()
    if (request !== state.listRequests) return
    state.rows = book.map(toRow).sort(byName)
    if (state.selected !== 'new' && !selectedRow()) state.selected = state.rows[0]?.id ?? 'new'
    render()
  })

const byName = (a: Row, b: Row): number => nameOf(a.json).localeCompare(nameOf(b.json))

function select(id: number | 'new'): void {
  state.selected = id
  announce('')
  render()
  const target = id === 'new' ? byId('fields').querySelector('input') : byId('editor-title')
  target?.focus()
}

async function save(): Promise<void> {
  announce('')
  const contact = checkEditor()
  const id = state.selected ?? 'new'
  if (!contact) return document.querySelector<HTMLElement>('[aria-invalid]')?.focus()
  const row = toRow(await (id === 'new' ? client().add(contact) : client().update(id, contact)))
  state.rows = [...state.rows.filter((other) => other.id !== row.id), row].sort(byName)
  state.drafts.delete(id)
  if (state.selected === id) state.selected = row.id
  render()
  announce(`Saved ${nameOf(row.json)}.`)
}

async function remove(row: Row): Promise<void> {
  await client().remove(row.id)
  state.rows = state.rows.filter(({ id }) => id !== row.id)
  state.drafts.delete(row.id)
  select(state.rows[0]?.id ?? 'new')
  announce(`Deleted ${nameOf(row.json)}.`)
}

/** Runs again after each schema edit. Handlers are assigned, not added, so the new replace the old. */
export function start(): void {
  let saving: Promise<unknown> | undefined
  byId('editor').onsubmit = (event) => {
    event.preventDefault()
    saving ??= attempt(save).finally(() => (saving = undefined))
  }
  byId('format').onchange = ({ target }) => {
    state.format = (target as HTMLInputElement).value as Format
    void refresh()
  }
  byId('search').oninput = () => renderList(select)
  byId('add').onclick = () => select('new')
  byId('discard').onclick = () => {
    state.drafts.delete(state.selected ?? 'new')
    select(selectedRow()?.id ?? state.rows[0]?.id ?? 'new')
  }
  byId('delete').onclick = () => {
    const row = selectedRow()!
    byId('confirm-title').textContent = `Delete ${nameOf(row.json)}?`
    byId('confirm-delete').onclick = () => void attempt(() => remove(row))
    byId<HTMLDialogElement>('confirm').showModal()
  }
  announce('')
  if (state.selected !== undefined) render()
  void refresh()
}
