/** What a schema can say and OpenAPI cannot. */
import type { Diagnostic } from '../../schema/diagnostics/diagnostic.ts'
import { codeFrame, printable } from '../../schema/diagnostics/frame.ts'
import { positionAt, type Span } from '../../schema/source.ts'

export interface OpenApiWarning extends Omit<Diagnostic, 'code'> {
  readonly code: 'wildcard-path' | 'colliding-route' | 'map-length' | 'float-key-bounds'
}

export class Warnings {
  readonly #byPlace = new Map<string, OpenApiWarning>()

  /** A place comes up again for each form of its type, and each instance of its generic. */
  add(code: OpenApiWarning['code'], span: Span, message: string): void {
    const { source, start, end } = span
    const { line, column } = positionAt(source, start)
    this.#byPlace.set(`${code} ${start} ${source.path}`, {
      code,
      severity: 'warning',
      message: printable(message),
      suggestion: undefined,
      file: source.path,
      line: line + 1,
      column: column + 1,
      start,
      end,
      frame: codeFrame(span),
    })
  }

  get all(): OpenApiWarning[] {
    return [...this.#byPlace.values()].sort(
      (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.start - b.start,
    )
  }
}
