import type { Definition, Schema } from '../../schema/model.ts'
import { exportName, nameList, quote, renamed } from '../javascript/language.ts'
import { type Format, FORMATS, membersFor } from '../members.ts'
import { GENERATED_NOTICE } from '../notice.ts'
import { type Code, code, commas, from, paragraphs } from '../printer/code.ts'
import { Names } from '../printer/names.ts'
import { print, type Printed } from '../printer/print.ts'
import { CODEC_TYPE, codecType } from './codec-type.ts'
import { asTypeName, docComment, TYPESCRIPT } from './language.ts'
import { definitionType, type View } from './types.ts'

export interface DeclarationOptions {
  readonly formats?: readonly Format[]
}

/**
 * The declarations of a schema's module. They import nothing: the types used from other schemas are
 * written out again, because TypeScript may know neither a bundler's aliases nor a package's schemas.
 */
export function emitDeclarations(schema: Schema, { formats = FORMATS }: DeclarationOptions = {}): Printed {
  const names = new Names(TYPESCRIPT.reserved)
  const locals = new Map<Definition, string>()
  const localOf = (definition: Definition): string => {
    const prefix = definition.schema === schema ? '' : `${fileStem(definition.schema)}$`
    if (!locals.has(definition)) locals.set(definition, names.claim(prefix + asTypeName(definition.name)))
    return locals.get(definition)!
  }
  const inputOf = (definition: Definition): string =>
    localOf(definition) + (definition.traits.looseInput ? '.Input' : '')
  const output: View = { input: false, nameOf: localOf }
  const input: View = { input: true, nameOf: inputOf }

  const version = schema.version === undefined ? undefined : names.claim('SCHEMA_VERSION')
  schema.definitions.forEach(localOf)
  const parts: Code[] = []
  const renames: string[] = []
  // Printing a definition may add those that it uses from other schemas.
  for (const [definition, local] of locals) {
    const own = definition.schema === schema
    const isRenamed = own && local !== definition.name
    if (isRenamed) renames.push(renamed(local, exportName(definition.name)))
    // Another schema's type is exported too, or a user's own declarations could not name it.
    const keyword = !isRenamed && 'export'
    const name = from(definition.span, local)
    const doc = docComment(definition.doc)
    const inputType = definition.traits.looseInput ? definitionType(definition, input) : local
    parts.push(code`
      ${doc}
      ${keyword} type ${name} = ${definitionType(definition, output)};

      ${keyword} declare namespace ${name} {
        /** What encoders take: fields that have a value to fall back on may be left out. */
        type ${from(definition.span, 'Input')} = ${inputType};
      }
    `)
    if (!own) continue
    const codec = code`${CODEC_TYPE}<${local}, ${inputOf(definition)}>${valuesMember(definition)}`
    parts.push([doc, code`${keyword} declare const ${name}: ${codec};`])
  }

  const body = paragraphs([
    version && code`export declare const ${version}: ${quote(schema.version!)};`,
    ...parts,
    parts.length > 0 && codecType(membersFor(formats)),
    // Without an export list, a declaration file exports all that it declares.
    code`export ${nameList(renames)};`,
  ])
  return print(TYPESCRIPT, { header: `// ${GENERATED_NOTICE}`, body, names })
}

function valuesMember(definition: Definition): Code {
  if (definition.kind !== 'enum') return undefined
  return code` & { readonly values: readonly [${commas(definition.values.map(({ name }) => quote(name)))}] }`
}

const fileStem = ({ source }: Schema): string =>
  source.path
    .replace(/^.*[\\/]/s, '')
    .replace(/\..*/s, '')
    .replace(/\W|^(?=\d)/g, '_')
