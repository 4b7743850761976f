/** The declaration map, by which go-to-definition passes through a declaration file to the schema. */
import type { Source } from '../../schema/source.ts'
import { GENERATED_NOTICE } from '../notice.ts'
import type { Printed } from '../printer/print.ts'
import { sourceMapOf } from '../printer/source-map.ts'

/** `file` is the declaration file's name, and `pathOf` leads from its folder to a schema. */
export function declarationMap(printed: Printed, file: string, pathOf: (source: Source) => string): string {
  const { sources, mappings } = sourceMapOf(printed, pathOf)
  // JSON has no comments, so the notice is a field. TypeScript ignores a map that has `sourcesContent`.
  return `${JSON.stringify({ '//': GENERATED_NOTICE, version: 3, file, sources, names: [], mappings })}\n`
}

export const mapComment = (file: string): string => `//# sourceMappingURL=${encodeURIComponent(file)}.map\n`
