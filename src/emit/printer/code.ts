/** What a target builds its output from. `print` turns it into text. */
import type { Span } from '../../schema/source.ts'
import { type Piece, piecesOf } from './template.ts'

/** A string is printed as it is, an array one item to a line, and `false` or `undefined` not at all. */
export type Code = string | number | bigint | false | undefined | readonly Code[] | Node

export type Node =
  | { readonly node: 'template'; readonly pieces: readonly Piece[]; readonly values: readonly Code[] }
  | { readonly node: 'join'; readonly items: readonly Code[]; readonly separator: Code }
  | { readonly node: 'break'; readonly blankLines: number }
  | { readonly node: 'origin'; readonly span: Span; readonly content: Code }
  | Imported

export interface Imported {
  readonly node: 'imported'
  readonly from: string
  readonly name: string
  /** The name that it takes here if nothing clashes with it. */
  readonly local: string
}

/**
 * Code laid out as it is written, with two spaces to a level. What is put in takes the indentation of
 * its line. Spaces, line breaks and blank lines collapse, so a part that is empty leaves no trace.
 */
export const code = (strings: TemplateStringsArray, ...values: Code[]): Code => ({
  node: 'template',
  pieces: piecesOf(strings),
  values,
})

/** Items that are `false` or `undefined` get no separator. */
export const join = (items: readonly Code[], separator: Code): Code => ({ node: 'join', items, separator })

const COMMA = code`, `
export const commas = (items: readonly Code[]): Code => join(items, COMMA)

/** Items with blank lines between them. */
export const paragraphs = (items: readonly Code[], blankLines = 1): Code =>
  join(items, { node: 'break', blankLines })

/** Says where in a schema the content comes from, for source maps. */
export const from = (span: Span, content: Code): Code => ({ node: 'origin', span, content })

/** A name from another module. Its import is written only if it is printed, and renamed on a clash. */
export const imported = (module: string, name: string, local = name): Imported => ({
  node: 'imported',
  from: module,
  name,
  local,
})
