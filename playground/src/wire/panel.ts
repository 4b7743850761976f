import { inspectPostcard, readSchema } from 'vite-plugin-transport/compiler'
import { Contact } from '../../contacts.transport.toml'
import type { Exchange } from '../client.ts'
import { byId, h } from '../dom.ts'
import { FORM } from '../form/draft.ts'
import type { Format } from '../state.ts'
import { bytesView } from './bytes.ts'
import { linkBytes } from './highlight.ts'
import { jsonView } from './json.ts'

const SCHEMA = readSchema(
  FORM.root,
  (specifier, importer) =>
    FORM.imports.find((one) => one.specifier === specifier && one.importer === importer)!.file,
)

const size = (count: number): string => `${count.toLocaleString('en')} ${count === 1 ? 'byte' : 'bytes'}`

function fill(format: Format, view: HTMLElement, count?: number, largest = 1): void {
  byId(`${format}-view`).replaceChildren(view)
  byId(`${format}-size`).textContent = count === undefined ? '' : size(count)
  byId(`${format}-bar`).style.width = `${(100 * (count ?? 0)) / largest}%`
}

/** Shows one value in both formats. There is none while the form has an error. */
export function renderWire(contact?: Contact): void {
  if (!contact) {
    const note = () =>
      h('p', { className: 'empty' }, 'Nothing to send until the marked fields fit the schema.')
    fill('json', note())
    fill('postcard', note())
    linkBytes([])
    byId('saving').textContent = 'Both formats refuse this value.'
    return
  }
  const json = Contact.toJson(contact)
  const bytes = Contact.toPostcard(contact)
  const jsonSize = new TextEncoder().encode(json).length
  const largest = Math.max(jsonSize, bytes.length)
  fill('json', jsonView(json), jsonSize, largest)
  fill('postcard', bytesView(bytes), bytes.length, largest)
  linkBytes(inspectPostcard(SCHEMA, 'Contact', bytes).ranges)
  byId('saving').textContent =
    `Postcard takes ${Math.round((100 * bytes.length) / jsonSize)}% of the bytes of compact JSON.`
}

export function renderExchange({ request, status, type, sent, received }: Exchange): void {
  const sizes = `${sent ? `${size(sent)} sent, ` : ''}${size(received)} received`
  byId('exchange').replaceChildren(
    h('code', {}, `${request} → ${status}`),
    ' ',
    h('span', {}, `${type} · ${sizes}`),
  )
}
