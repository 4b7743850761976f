/** The code of one definition: its functions, and the members that users call. */
import type { Definition } from '../../schema/model.ts'
import { contentTypeOf, type Format, type Member, membersFor } from '../members.ts'
import { type Code, code, commas, from } from '../printer/code.ts'
import { type FunctionTable, stemOf } from './functions.ts'
import { quote } from './language.ts'
import type { Operation } from './operation.ts'
import { format } from './operations/format.ts'
import { parse } from './operations/parse.ts'
import { read } from './operations/read.ts'
import { test } from './operations/test.ts'
import { write } from './operations/write.ts'
import type { Helper } from './scope.ts'

const OPERATIONS: Record<Format, readonly Operation[]> = { json: [parse, format], postcard: [read, write] }

export interface CodecCode {
  readonly declarations: readonly Code[]
  /** The names that the code of an importing schema may use. */
  readonly internals: readonly string[]
  readonly members: ReadonlyMap<string, Code>
}

export function codecOf(definition: Definition, formats: readonly Format[], table: FunctionTable): CodecCode {
  const operations = [...formats.flatMap((name) => OPERATIONS[name]), test]
  const declarations = operations.flatMap((operation) => table.define(definition, operation))
  const internals = operations.map(({ name }) => `${stemOf(definition)}$${name}`)
  const members = new Map<string, Code>(
    membersFor(formats).map((name) => [name, member(name, definition, table)]),
  )

  if (definition.kind === 'enum') {
    const name = table.declare(stemOf(definition), 'values')
    const values = commas(definition.values.map((value) => quote(value.name)))
    declarations.unshift(
      from(definition.span, code`const ${name} = /* @__PURE__ */ Object.freeze([${values}]);`),
    )
    members.set('values', name)
  }
  return { declarations, internals, members }
}

function member(name: Member, definition: Definition, table: FunctionTable): Code {
  const over = (parameter: string, helper: Helper, operation: Operation, extra?: Code): Code => {
    const step = table.ofDefinition(definition, operation)
    return code`(${parameter}) => ${table.call(helper, quote(definition.name), step, parameter, extra)}`
  }
  switch (name) {
    case 'toJson':
      return over('value', 'encodeJson', format)
    case 'fromJson':
      return over(
        'text',
        'decodeJson',
        parse,
        definition.traits.wideIntegers && table.helper('parseJsonExact'),
      )
    case 'toJsonValue':
      return over('value', 'encodeJsonValue', format)
    case 'fromJsonValue':
      return over('parsed', 'run', parse)
    case 'toPostcard':
      return over('value', 'encodePostcard', write)
    case 'fromPostcard':
      return over('bytes', 'decodePostcard', read)
    case 'takePostcard':
      return over('bytes', 'takePostcard', read)
    case 'is':
      return code`(value) => ${table.call('holds', table.ofDefinition(definition, test), 'value')}`
    case 'contentType':
      return quote(contentTypeOf(definition))
  }
}
