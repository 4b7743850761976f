import type { Definition, Schema } from '../../schema/model.ts'
import { exportName, nameList, quote, renamed } from '../javascript/language.ts'
import { type Format, FORMATS, membersFor } from '../members.ts'
import { GENERATED_NOTICE } from '../notice.ts'
import { type Code, code, commas, from, paragraphs } from '../printer/code.ts'
import { print, type Printed } from '../printer/print.ts'
import { CODEC_TYPE, codecType } from './codec-type.ts'
import { docComment, TYPESCRIPT } from './language.ts'
import { TypeNames } from './names.ts'
import { httpTypes, serviceDeclaration } from './service.ts'
import { definitionType, typeArguments } from './types.ts'

export interface DeclarationOptions {
  readonly formats?: readonly Format[]
  /**
   * The schemas whose types are imported, each with its specifier. The types used from any other are
   * written out again, because TypeScript may know neither a bundler's aliases nor a package's schemas.
   */
  readonly imports?: ReadonlyMap<Schema, string>
  /** For a file that is not beside the schema: how it names a conversion's module, given how the schema would. */
  readonly importOfConverter?: (specifier: string) => string
}

export function emitDeclarations(schema: Schema, options: DeclarationOptions = {}): Printed {
  const { formats = FORMATS, imports = new Map() } = options
  const names = new TypeNames(schema, imports, options.importOfConverter)
  const parts: Code[] = []
  const renames: string[] = []
  // First, so that the types that they use are among those declared below.
  const services = [...names.services].map(([service, local]) => {
    if (local !== service.name) renames.push(renamed(local, exportName(service.name)))
    return serviceDeclaration(service, local === service.name && 'export', local, names)
  })
  let hasCodec = false
  for (const [definition, local] of names.locals) {
    const isRenamed = names.isOwn(definition) && local !== definition.name
    if (isRenamed) renames.push(renamed(local, exportName(definition.name)))
    // Another schema's type is exported too, or a user's own declarations could not name it.
    const keyword = !isRenamed && 'export'
    parts.push(typeDeclaration(definition, keyword, local, names))
    if (!names.isOwn(definition) || definition.parameters.length > 0) continue
    parts.push(codecDeclaration(definition, keyword, local))
    hasCodec = true
  }

  const body = paragraphs([
    schema.version !== undefined && code`export declare const SCHEMA_VERSION: ${quote(schema.version)};`,
    ...parts,
    ...services,
    services.length > 0 && httpTypes(formats),
    hasCodec && codecType(membersFor(formats)),
    // Without an export list, a declaration file exports all that it declares.
    code`export ${nameList(renames)};`,
  ])
  return print(TYPESCRIPT, { header: `// ${GENERATED_NOTICE}`, body, names: names.names })
}

const hasOwnInput = (definition: Definition): boolean =>
  definition.traits.looseInput || (definition.kind === 'alias' && definition.brand)

function typeDeclaration(definition: Definition, keyword: Code, local: string, names: TypeNames): Code {
  const name = from(definition.span, local)
  const parameters = typeArguments(definition.parameters.map((parameter) => names.ofParameter(parameter)))
  // Only as an interface may a generic be given a recursive alias as its argument.
  const isInterface = definition.kind === 'struct' && definition.parameters.length > 0
  const declare = (declared: Code, type: Code): Code =>
    isInterface
      ? code`interface ${declared}${parameters} ${type}`
      : code`type ${declared}${parameters} = ${type};`
  const input = hasOwnInput(definition) ? definitionType(definition, { input: true, names }) : local
  return code`
    ${docComment(definition.doc, definition.deprecated)}
    ${keyword} ${declare(name, definitionType(definition, { input: false, names }))}

    ${keyword} declare namespace ${name} {
      /** What encoders take: fields that have a value to fall back on may be left out. */
      ${declare(from(definition.span, 'Input'), input)}
    }
  `
}

function codecDeclaration(definition: Definition, keyword: Code, local: string): Code {
  const values =
    definition.kind === 'enum' &&
    code` & { readonly values: readonly [${commas(definition.values.map(({ name }) => quote(name)))}] }`
  return code`
    ${docComment(definition.doc, definition.deprecated)}
    ${keyword} declare const ${from(definition.span, local)}: ${CODEC_TYPE}<${local}, ${local}${hasOwnInput(definition) && '.Input'}>${values};
  `
}
