/** A schema as JavaScript modules: one for a dev server, or several that a bundler can shake. */
import type { Named, Schema } from '../../schema/model.ts'
import { type Format, FORMATS } from '../members.ts'
import { GENERATED_NOTICE } from '../notice.ts'
import { type Code, code, commas, from, later, paragraphs } from '../printer/code.ts'
import { print, type Printed } from '../printer/print.ts'
import { type CodecCode, codecOf, operationsFor } from './codec.ts'
import { FunctionTable, type Links, stemOf } from './functions.ts'
import { exportName, JAVASCRIPT, nameList, propertyName, quote, renamed } from './language.ts'
import { objectLiteral } from './operations/shared.ts'
import { serviceOf } from './service.ts'

export interface JavaScriptOptions extends Links {
  readonly formats?: readonly Format[]
  /** Services also get what a mock server needs. */
  readonly mock?: boolean
}

const HEADER = `// ${GENERATED_NOTICE}`

/** `publish` says how a definition's members leave the module, and adds to `exports`. */
function printCode(
  schema: Schema,
  options: JavaScriptOptions,
  publish: (definition: Named, codec: CodecCode, exports: string[]) => Code,
  ending?: Code,
): Printed {
  const formats = FORMATS.filter((format) => options.formats?.includes(format) ?? true)
  const table = new FunctionTable(schema, options, operationsFor(formats))
  const partFor = (owner: Named, make: () => CodecCode): Code =>
    later(() => {
      const codec = make()
      const exports = [...codec.internals]
      const members = from(owner.span, publish(owner, codec, exports))
      return paragraphs([...codec.declarations, members, code`export { ${commas([...new Set(exports)])} };`])
    })
  const concrete = schema.definitions.filter(({ parameters }) => parameters.length === 0)
  const parts = [
    ...concrete.map((definition) => partFor(definition, () => codecOf(definition, formats, table))),
    ...schema.services.map((service) =>
      partFor(service, () => serviceOf(service, formats, table, options.mock === true)),
    ),
  ]
  const body = paragraphs([
    ...parts,
    ending,
    parts.length === 0 && 'export {};',
    later(() => table.helperImports()),
  ])
  return print(JAVASCRIPT, { header: HEADER, body })
}

const versionExport = ({ version }: Schema): Code =>
  version !== undefined && code`export const SCHEMA_VERSION = ${quote(version)};`

/** One module, in which each codec is an object. `importOf` names other schemas' modules of this kind. */
export function emitModule(schema: Schema, options: JavaScriptOptions): Printed {
  const publish = (definition: Named, { members }: CodecCode, exports: string[]): Code => {
    const local = `${stemOf(definition)}$codec`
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

  const functions = printCode(schema, options, (definition, { members }, exports) => {
    const published: string[] = []
    const constants = [...members].map(([name, value]) => {
      const local = `${stemOf(definition)}$${name.replace('~', '')}`
      exports.push(local)
      published.push(renamed(local, exportName(name)))
      return local !== value && code`const ${local} = ${value};`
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
