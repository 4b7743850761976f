import { HttpError } from 'vite-plugin-transport/runtime'
import { Contact, type Entry } from '../contacts.transport.toml'
import { createClient } from './client.ts'
import { byId, showBanner } from './dom.ts'
import { bySchemaNames, FORM } from './form/draft.ts'
import { checkEditor, renderEditor } from './form/editor.ts'
import { nameOf, renderList } from './list.ts'
import { type Format, type Row, selectedRow, state } from './state.ts'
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

/** The handler's own refusals have a message in their body, and the dev server's are text. */
function causeOf(error: unknown): string {
  const body = error instanceof HttpError ? (error.body as string | { message?: string } | null) : undefined
  return (typeof body === 'string' ? body : body?.message) || (error as Error).message
}

/** Runs calls to the server, and shows their failure instead of their result. */
async function attempt(calls: () => Promise<void>): Promise<void> {
  try {
    await calls()
    const count = state.rows.filter((row) => row.problem).length
    const subject = count === 1 ? '1 contact does' : `${count} contacts do`
    showBanner(count ? `${subject} not fit the schema any more. Nothing is lost: open one to update it.` : '')
  } catch (error) {
    showBanner(`The request failed. ${causeOf(error)}`)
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

/** A contact that was deleted meanwhile, as in another tab, is added again so that the edit is not lost. */
async function store(id: number | 'new', body: Contact): Promise<Entry> {
  const api = client()
  try {
    if (id !== 'new') return await api.update({ params: { id }, body })
  } catch (error) {
    if (!api.update.isError(error, 404)) throw error
  }
  return api.add({ body })
}

async function save(): Promise<void> {
  announce('')
  const contact = checkEditor()
  const id = state.selected ?? 'new'
  if (!contact) return document.querySelector<HTMLElement>('[aria-invalid]')?.focus()
  const row = toRow(await store(id, contact))
  state.rows = [...state.rows.filter((other) => other.id !== id && other.id !== row.id), row].sort(byName)
  state.drafts.delete(id)
  if (state.selected === id) state.selected = row.id
  render()
  announce(`Saved ${nameOf(row.json)}.`)
}

async function remove(row: Row): Promise<void> {
  const api = client()
  await api.remove({ params: { id: row.id } }).catch((error: unknown) => {
    if (!api.remove.isError(error, 404)) throw error
  })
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
