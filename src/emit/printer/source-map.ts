import { SourceMap, type SourceMapSegment } from 'magic-string'
import { type Position, positionAt, type Source, type Span } from '../../schema/source.ts'
import type { Printed } from './print.ts'

/** `nameOf` gives the name that a schema has in the map. */
export function sourceMapOf({ marks }: Printed, nameOf = (source: Source): string => source.path): SourceMap {
  const sources = new Map<Source, number>()
  const positions = new Map<Span, Position>()
  const mappings: SourceMapSegment[][] = []
  for (const { line, column, span } of marks) {
    while (mappings.length <= line) mappings.push([])
    if (!span) {
      mappings[line]!.push([column])
      continue
    }
    if (!sources.has(span.source)) sources.set(span.source, sources.size)
    let position = positions.get(span)
    if (!position) positions.set(span, (position = positionAt(span.source, span.start)))
    mappings[line]!.push([column, sources.get(span.source)!, position.line, position.column])
  }
  const listed = [...sources.keys()]
  return new SourceMap({
    sources: listed.map(nameOf),
    sourcesContent: listed.map((source) => source.text),
    names: [],
    mappings,
  })
}
