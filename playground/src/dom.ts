type Child = Node | string | false | undefined

/** Makes an element. Children that are strings stay text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children.filter((child) => child !== false && child !== undefined))
  return element
}

export const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found

/** Replaces an element's children, and gives the focus and the caret to the child of the same id. */
export function replaceKeepingFocus(parent: HTMLElement, children: Node[]): void {
  const before = document.activeElement as HTMLInputElement | null
  const focused = parent.contains(before) && before?.id
  const [start, end] = [before?.selectionStart, before?.selectionEnd]
  parent.replaceChildren(...children)
  const after = focused ? byId<HTMLInputElement>(focused) : undefined
  after?.focus({ preventScroll: true })
  if (after?.selectionStart != null && start != null) {
    after.setSelectionRange(start, end ?? start)
  }
}

export function showBanner(message: string): void {
  if (byId('banner').textContent !== message) byId('banner').textContent = message
}
