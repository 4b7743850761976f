import type { TransportError } from 'vite-plugin-transport/runtime'
import { byId, h } from '../dom.ts'
import { idAt } from './controls.ts'

/** Shows a codec's error at the control that its path leads to, or clears the last one. */
export function showError(error?: TransportError): void {
  const path = error?.path ?? []
  // The path may go on into a value that is typed as JSON, so the longest start that has a control wins.
  const input = path.map((_, index) => byId(idAt(path.slice(0, index + 1)))).findLast(Boolean)
  const previous = document.getElementById('field-error')
  // Left in place, it is not read out again at every key.
  if (previous && previous.textContent === error?.message && input?.ariaInvalid) return

  previous?.remove()
  for (const marked of document.querySelectorAll('[aria-invalid]')) {
    marked.removeAttribute('aria-invalid')
    marked.removeAttribute('aria-describedby')
  }
  if (!error) return

  const message = h('p', { id: 'field-error', role: 'alert' }, error.message)
  input?.setAttribute('aria-invalid', 'true')
  input?.setAttribute('aria-describedby', message.id)
  if (input) input.parentElement!.after(message)
  else byId('fields').append(message)
}
