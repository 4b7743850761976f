/** A schema as JavaScript modules: one for a dev server, or several that a bundler can shake. */
import type { Definition, Schema } from '../../schema/model.ts'
import { type Format, FORMATS } from '../members.ts'
import { GENERATED_NOTICE } from '../notice.ts'
import { type Code, code, commas, from, paragraphs } from '../printer/code.ts'
import { print, type Printed } from '../printer/print.ts'
import { type CodecCode, codecOf } from './codec.ts'
import { FunctionTable, type Links, stemOf } from './functions.ts'
import { exportName, identifierPart, JAVASCRIPT, nameList, propertyName, quote, renamed } from './language.ts'
import { objectLiteral } from './operations/shared.ts'

export interface JavaScriptOptions extends Links {
  readonly formats?: readonly Format[]
}

const HEADER = `// ${GENERATED_NOTICE}`

/** `publish` says how a definition's members leave the module, and adds to `exports`. */
function printCode(
  schema: Schema,
  options: JavaScriptOptions,
  publish: (definition: Definition, codec: CodecCode, table: FunctionTable, exports: Code[]) => Code,
  ending?: Code,
): Printed {
  const table = new FunctionTable(schema, options)
  const formats = FORMATS.filter((format) => options.formats?.includes(format) ?? true)
  const parts = schema.definitions.flatMap((definition) => {
    if (definition.parameters.length > 0) return []
    const codec = codecOf(definition, formats, table)
    const exports: Code[] = [...codec.internals]
    const members = from(definition.span, publish(definition, codec, table, exports))
    return [...codec.declarations, members, code`export { ${commas(exports)} };`]
  })
  const body = paragraphs([...parts, ending, parts.length === 0 && 'export {};'])
  return print(JAVASCRIPT, { header: HEADER, body, names: table.names })
}

const versionExport = ({ version }: Schema): Code =>
  version !== undefined && code`export const SCHEMA_VERSION = ${quote(version)};`

/** One module, in which each codec is an object. `importOf` names other schemas' modules of this kind. */
export function emitModule(schema: Schema, options: JavaScriptOptions): Printed {
  const publish = (
    definition: Definition,
    { members }: CodecCode,
    table: FunctionTable,
    exports: Code[],
  ): Code => {
    const local = table.declare(stemOf(definition), 'codec')
    exports.unshift(renamed(local, exportName(definition.name)))
    const properties = [...members].map(([name, value]) => code`${propertyName(name)}: ${value}`)
    return code`const ${local} = ${objectLiteral(properties)};`
  }
  return printCode(schema, options, publish, versionExport(schema))
}

export interface SplitModules {
  /** What users import. */
  readonly entry: string
  /** All the functions. `importOf` names other schemas' modules of this kind. */
  readonly code: Printed
  /** For each definition's name, a module that exports its members. */
  readonly codecs: ReadonlyMap<string, string>
}

export interface SplitOptions extends JavaScriptOptions {
  /** The specifier by which the entry imports a codec's module. */
  readonly importOfCodec: (name: string) => string
  /** The specifier by which a codec's module imports the functions. */
  readonly importOfCode: string
}

/** Bundlers drop the unused members of a module namespace, but not those of an object. */
export function emitSplitModules(schema: Schema, options: SplitOptions): SplitModules {
  const codecs = new Map<string, string>()
  const printPlain = (body: Code): string => print(JAVASCRIPT, { header: HEADER, body }).text

  const functions = printCode(schema, options, (definition, { members }, table, exports) => {
    const published: string[] = []
    const constants = [...members].map(([name, value]) => {
      const isDeclared = name === 'values'
      const local = isDeclared ? (value as string) : table.declare(stemOf(definition), identifierPart(name))
      exports.push(local)
      published.push(renamed(local, exportName(name)))
      return !isDeclared && code`const ${local} = ${value};`
    })
    codecs.set(
      definition.name,
      printPlain(code`export ${nameList(published)} from ${quote(options.importOfCode)};`),
    )
    return constants
  })

  const namespaces = [...codecs.keys()].map(
    (name) => code`export * as ${exportName(name)} from ${quote(options.importOfCodec(name))};`,
  )
  const entry = printPlain([namespaces, versionExport(schema), codecs.size === 0 && 'export {};'])
  return { entry, code: functions, codecs }
}
