import { byId, h } from '../dom.ts'
import type { Issue } from './check.ts'
import { controlAt } from './controls.ts'

/** Shows each issue at the control that its path leads to, and clears those that are mended. */
export function showIssues(issues: Issue[]): void {
  const messages = new Map<HTMLElement | undefined, string[]>()
  for (const issue of issues) {
    const control = controlAt(issue.path)
    messages.set(control, [...(messages.get(control) ?? []), issue.message])
  }

  const stale = new Set(document.querySelectorAll('.field-error'))
  for (const marked of document.querySelectorAll('[aria-invalid]')) {
    marked.removeAttribute('aria-invalid')
    marked.removeAttribute('aria-describedby')
  }
  for (const [control, lines] of messages) {
    const id = `error/${control?.id}`
    const note = document.getElementById(id) ?? h('p', { id, className: 'field-error', role: 'alert' })
    // Left as it is, it is not read out again at every key.
    if (note.textContent !== lines.join('\n')) note.textContent = lines.join('\n')
    control?.setAttribute('aria-invalid', 'true')
    control?.setAttribute('aria-describedby', id)
    if (stale.delete(note)) continue
    if (control) control.parentElement!.after(note)
    else byId('fields').append(note)
  }
  for (const note of stale) note.remove()
}
