import type { DiagnosticCode } from './catalogue.ts'

export interface Diagnostic {
  readonly code: DiagnosticCode
  readonly severity: 'error' | 'warning'
  /** The cause, with the suggestion if there is one. */
  readonly message: string
  /** What was probably meant in place of the underlined text. */
  readonly suggestion: string | undefined
  readonly file: string
  /** Both count from 1. */
  readonly line: number
  readonly column: number
  /** Offsets into the file's decoded text. */
  readonly start: number
  readonly end: number
  /** The lines around the fault, with the fault underlined. */
  readonly frame: string
}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error'

/** A diagnostic as it is shown to a person. `file` is how to name its file. */
export function formatDiagnostic(diagnostic: Diagnostic, file: string = diagnostic.file): string {
  const { line, column, severity, code, message, frame } = diagnostic
  return `${file}:${line}:${column}: ${severity}[${code}]: ${message}\n${frame}`
}
