/** This module imports no code from the schema, so a hot update leaves it, and what was typed, in place. */
import type { Draft } from './form/draft.ts'

export type Format = 'json' | 'postcard'

export type JsonObject = Record<string, unknown>

/** A stored contact in the JSON form, which outlasts the schema that it was read with. */
export interface Row {
  id: number
  /** Its own keys are the fields' names in the schema, whatever JSON calls them. */
  json: JsonObject
  /** Why the present schema refuses it. */
  problem?: string
}

export const state = {
  format: 'json' as Format,
  rows: [] as Row[],
  /** Undefined until the first list arrives. */
  selected: undefined as number | 'new' | undefined,
  /** Unsaved edits, kept while other contacts are open. */
  drafts: new Map<number | 'new', Draft>(),
  /** Counts requests for the list, so that a slow answer cannot replace a newer one. */
  listRequests: 0,
}

export const selectedRow = (): Row | undefined => state.rows.find(({ id }) => id === state.selected)
