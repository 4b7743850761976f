/** The declarations of a service: its client, and what a handler is made from. */
import type { Alias, Method, Service } from '../../schema/model.ts'
import { spellPath, TEXT_PARTS } from '../../schema/service/facts.ts'
import { memberName, quote } from '../javascript/language.ts'
import type { Format } from '../members.ts'
import { type Code, code, from, join } from '../printer/code.ts'
import { docComment } from './language.ts'
import type { TypeNames } from './names.ts'
import { typeOf, type View } from './types.ts'

/** Written into each file that has a service, as the type of a codec is. */
export const httpTypes = (formats: readonly Format[]): Code => code`
  export interface HttpError$<Status extends number = number, Body = unknown> extends globalThis.Error {
    readonly name: "HttpError";
    readonly status: Status;
    readonly body: Body;
    readonly response: globalThis.Response | undefined;
  }

  type Headers$ = ConstructorParameters$<typeof globalThis.Headers>[0];
  type ConstructorParameters$<Class> = Class extends new (...values: infer Values) => unknown ? Values : never;
  type Awaitable$<T> = T | globalThis.Promise<T>;

  type Service$<Client, Implementation> = {
    readonly client: (options?: {
      /** What comes before each route's path. By default, nothing: the page's own origin. */
      baseUrl?: string | globalThis.URL | undefined;
      fetch?: ((url: string, init: globalThis.RequestInit) => globalThis.Promise<globalThis.Response>) | undefined;
      /** Sent with every call. A function is asked anew each time, as a token needs. */
      headers?: Headers$ | (() => Awaitable$<Headers$>) | undefined;
      format?: ${formats.map(quote).join(' | ')} | undefined;
    }) => Client;
    readonly handler: (
      implementation: Implementation,
      options?: {
        /** Gets what was answered with 500. By default, \`console.error\` does. */
        onError?: ((error: unknown, request: globalThis.Request) => unknown) | undefined;
        /** 10 MiB by default. */
        maxBodyBytes?: number | undefined;
      },
    ) => (request: globalThis.Request) => globalThis.Promise<globalThis.Response>;
    readonly HttpError: new <Status extends number, Body = undefined>(status: Status, body?: Body) => HttpError$<Status, Body>;
  };
`

const block = (lines: readonly Code[]): Code => code`
  {
    ${lines}
  }
`

const commentOf = ({ doc, deprecated, verb, segments }: Method): Code =>
  docComment([doc, `\`${verb} ${spellPath(segments)}\``].filter(Boolean).join('\n\n'), deprecated)

/** The parts of a call, and whether all of them may be left out. */
function partsOf(method: Method, view: View): { type: Code; optional: boolean } {
  let optional = view.input && !method.body
  const texts = TEXT_PARTS.map((part) => {
    const struct = method[part]
    if (!struct) return undefined
    const mayLack =
      view.input && struct.fields.every((field) => field.presence !== 'required' || field.constant)
    optional &&= mayLack
    return code`${part}${mayLack && '?'}: ${typeOf(struct, view)}${mayLack && ' | undefined'};`
  })
  const lines = [...texts, method.body && code`body: ${typeOf(method.body.type, view)};`]
  return { type: lines.some(Boolean) ? block(lines) : '{ [key: string]: never }', optional }
}

const resultOf = (returns: Alias | undefined, view: View): Code =>
  returns ? typeOf(returns.type, view) : 'void'

function clientMethod(method: Method, names: TypeNames): Code {
  const { type, optional } = partsOf(method, { input: true, names })
  const output = { input: false, names }
  const errors = method.errors.map(({ status, body }) => ({
    status,
    type: code`HttpError$<${status}, ${typeOf(body.type, output)}>`,
  }))
  const anyError =
    errors.length > 0
      ? join(
          errors.map((error) => error.type),
          ' | ',
        )
      : 'never'
  return code`
    ${commentOf(method)}
    readonly ${from(method.span, memberName(method.name))}: {
      ${commentOf(method)}
      (
        call${optional && '?'}: ${type},
        options?: { signal?: globalThis.AbortSignal | null | undefined },
      ): globalThis.Promise<${resultOf(method.returns, output)}>;
      /** Whether a call of this method failed with one of its declared errors. */
      isError(error: unknown): error is ${anyError};
      ${errors.map((error) => code`isError(error: unknown, status: ${error.status}): error is ${error.type};`)}
    };
  `
}

function implementedMethod(method: Method, names: TypeNames): Code {
  const { type } = partsOf(method, { input: false, names })
  const result = resultOf(method.returns, { input: true, names })
  // A result that goes unused may be anything, as it may be for a function that returns `void`.
  return code`
    ${commentOf(method)}
    readonly ${from(method.span, memberName(method.name))}: (
      call: ${type},
      request: globalThis.Request,
    ) => ${method.returns ? code`Awaitable$<${result}>` : 'unknown'};
  `
}

export function serviceDeclaration(service: Service, keyword: Code, local: string, names: TypeNames): Code {
  const name = from(service.span, local)
  // The members stand outside the namespace, where `Client` would hide a type of that name.
  return code`
    interface ${local}$Client ${block(service.methods.map((method) => clientMethod(method, names)))}

    interface ${local}$Implementation ${block(service.methods.map((method) => implementedMethod(method, names)))}

    ${keyword} declare namespace ${name} {
      interface Client extends ${local}$Client {}
      interface Implementation extends ${local}$Implementation {}
    }

    ${docComment(service.doc, service.deprecated)}
    ${keyword} declare const ${name}: Service$<${local}.Client, ${local}.Implementation>;
  `
}
