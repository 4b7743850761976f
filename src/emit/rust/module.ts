/** A schema, with all that it imports, as one Rust module. */
import type { Definition, Schema } from '../../schema/model.ts'
import { fieldsOf } from '../../schema/walk.ts'
import { GENERATED_NOTICE } from '../notice.ts'
import { type Code, code, paragraphs } from '../printer/code.ts'
import { print } from '../printer/print.ts'
import { printAlias, settleAliases } from './alias.ts'
import { dependencyLine } from './crates.ts'
import { printEnum } from './enum.ts'
import { quote, RUST } from './language.ts'
import { type Options, Scope } from './scope.ts'
import { printStruct } from './struct.ts'
import { printUnion } from './union.ts'

/** These judge the schema's own names, sizes, numbers and comments, or that a program uses only part of it. */
const ALLOWED = [
  'dead_code',
  'clippy::approx_constant',
  'clippy::disallowed_names',
  'clippy::doc_lazy_continuation',
  'clippy::enum_variant_names',
  'clippy::large_enum_variant',
  'clippy::too_many_arguments',
  'clippy::type_complexity',
  'clippy::upper_case_acronyms',
]

export interface Module {
  readonly scope: Scope
  /** Lines of `[dependencies]`. */
  readonly dependencies: readonly string[]
  /** `wire` is the support module's declaration. */
  content(wire: Code): Code
}

function printItem(item: Definition, scope: Scope): Code {
  switch (item.kind) {
    case 'alias':
      return printAlias(item, scope)
    case 'struct':
      return printStruct(item, scope)
    case 'union':
      return printUnion(item, scope)
    case 'enum':
      return printEnum(item, scope)
  }
}

const hasDeprecation = (item: Definition): boolean =>
  [item, ...fieldsOf(item), ...(item.kind === 'union' ? item.variants : [])].some(
    ({ deprecated }) => deprecated !== undefined,
  )

function allowances({ items, options }: Scope): Code {
  const lints = [
    ...(items.all.some(hasDeprecation) ? ['deprecated'] : []),
    ...(options.transporter ? ['non_camel_case_types', 'non_snake_case'] : []),
    ...ALLOWED,
  ]
  return code`
    #![allow(
      ${lints.join(',\n')}
    )]
  `
}

function useLines({ imports }: Scope): Code {
  return [...imports.keys()].sort().map((module) => {
    const names = [...imports.get(module)!].sort()
    return `use ${module}::${names.length > 1 ? `{${names.join(', ')}}` : names[0]};`
  })
}

export function buildModule(schema: Schema, options: Options): Module {
  const scope = new Scope(schema, options)
  settleAliases(scope)
  const items = scope.items.all.map((item) => printItem(item, scope))
  const version =
    schema.version !== undefined &&
    `${scope.visibility} const SCHEMA_VERSION: &str = ${quote(schema.version)};`
  return {
    scope,
    dependencies: scope.support.crates().map((name) => dependencyLine(name, options.noStd ?? false)),
    content: (wire) =>
      paragraphs([
        allowances(scope),
        scope.needsAlloc && 'extern crate alloc;',
        useLines(scope),
        version,
        ...items,
        !scope.support.isEmpty && wire,
      ]),
  }
}

export const rustFile = (body: Code, dependencies?: readonly string[]): string =>
  print(RUST, {
    header: [
      `// ${GENERATED_NOTICE}`,
      dependencies && ['//', '// [dependencies]', ...dependencies.map((line) => `// ${line}`)],
    ],
    body,
  }).text

/** `mod.rs`, and `wire.rs` if the schema needs it. */
export function emitFolder(schema: Schema, noStd: boolean): Map<string, string> {
  const { scope, content, dependencies } = buildModule(schema, { noStd })
  const files = new Map([['mod.rs', rustFile(content('pub mod wire;'), dependencies)]])
  return scope.support.isEmpty ? files : files.set('wire.rs', rustFile(scope.support.print()))
}
