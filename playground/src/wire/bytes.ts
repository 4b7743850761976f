import { h } from '../dom.ts'

const hex = (byte: number): string => byte.toString(16).padStart(2, '0')

/** A cell per byte: its hexadecimal value, over its character if it is printable ASCII. */
export function bytesView(bytes: Uint8Array): HTMLElement {
  const cells = Array.from(bytes, (byte) => {
    const cell = h('span', {}, `${hex(byte)} `)
    if (byte >= 0x20 && byte < 0x7f) cell.dataset.char = String.fromCharCode(byte)
    return cell
  })
  return h('div', { className: 'bytes' }, ...cells)
}
