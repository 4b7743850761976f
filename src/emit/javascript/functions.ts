import type { Definition, Schema, Type } from '../../schema/model.ts'
import { typeIdentity } from '../../schema/spell.ts'
import type { Span } from '../../schema/source.ts'
import { type Code, code, commas, from, imported } from '../printer/code.ts'
import { Names } from '../printer/names.ts'
import { identifierPart } from './language.ts'
import type { Container, Operation } from './operation.ts'
import { type Helper, isUnbounded, Scope } from './scope.ts'

export interface Links {
  /** The specifier of the runtime's support module. */
  readonly runtime: string
  /** The specifier of the module that holds another schema's functions. */
  readonly importOf: (schema: Schema) => string
}

type Anonymous = Exclude<Container, { kind: 'union' }>

/** A definition's name as the start of its functions' names, which are the same in every module. */
export const stemOf = (definition: Definition): string => identifierPart(definition.name)

/** The functions of one module. Those of types with no name are written once each, on demand. */
export class FunctionTable {
  readonly names: Names
  readonly #schema: Schema
  readonly #links: Links
  readonly #stems: Names
  readonly #anonymous = new Map<string | Anonymous, { stem: string; done: Set<Operation> }>()
  readonly #identities = new Map<Anonymous, string>()
  readonly #counting = new Set<string | Anonymous>()
  readonly #waiting: (() => Code)[] = []

  constructor(schema: Schema, links: Links) {
    this.#schema = schema
    this.#links = links
    this.names = new Names()
    this.#stems = new Names(schema.definitions.map(stemOf))
    for (const definition of schema.definitions) {
      // In `A = "([A])"` no named container is on the way round, so the one inside counts the levels.
      if (definition.kind !== 'alias' || definition.type.kind !== 'optional') continue
      if (definition.traits.cycle.size > 0) this.#counting.add(typeIdentity(definition.type.inner))
    }
  }

  call(helper: Helper, ...values: Code[]): Code {
    return code`${this.helper(helper)}(${commas(values)})`
  }

  helper(helper: Helper): Code {
    return imported(this.#links.runtime, helper)
  }

  /** Takes a name for this module, so that an import of the same name is renamed. */
  declare(stem: string, suffix: string): string {
    return this.names.claim(`${stem}$${suffix}`)
  }

  symbol(definition: Definition, suffix: string): Code {
    const name = `${stemOf(definition)}$${suffix}`
    return definition.schema === this.#schema ? name : imported(this.#links.importOf(definition.schema), name)
  }

  ofDefinition(definition: Definition, operation: Operation): Code {
    return this.symbol(definition, operation.name)
  }

  /** `path` has the names that lead to the container, a line each. */
  ofContainer(container: Anonymous, operation: Operation, path: string): string {
    const identity = container.kind === 'struct' ? container : this.#identityOf(container)
    let entry = this.#anonymous.get(identity)
    if (!entry) {
      entry = { stem: this.#stems.claim(identifierPart(path)), done: new Set() }
      this.#anonymous.set(identity, entry)
    }
    const { stem, done } = entry
    if (!done.has(operation)) {
      done.add(operation)
      const span: Span = container.kind === 'struct' ? container.fields[0]!.span : container.span
      const counts = this.#counting.has(identity)
      this.#waiting.push(() =>
        from(span, this.#containerFunction(stem, container, operation, isUnbounded(container), counts)),
      )
    }
    return `${stem}$${operation.name}`
  }

  /** A definition's function, followed by those that it is the first to need. */
  define(definition: Definition, operation: Operation): Code[] {
    const functions = [from(definition.span, this.#definitionFunction(definition, operation))]
    for (const write of this.#waiting) functions.push(write())
    this.#waiting.length = 0
    return functions
  }

  #identityOf(type: Anonymous & Type): string {
    let identity = this.#identities.get(type)
    if (!identity) this.#identities.set(type, (identity = typeIdentity(type)))
    return identity
  }

  #definitionFunction(definition: Definition, operation: Operation): Code {
    const stem = stemOf(definition)
    const { unbounded, cycle } = definition.traits
    const shape = definition.kind === 'alias' ? definition.type : definition
    if (
      shape.kind !== 'enum' &&
      shape.kind !== 'scalar' &&
      shape.kind !== 'optional' &&
      shape.kind !== 'reference'
    ) {
      return this.#containerFunction(stem, shape, operation, unbounded, cycle.size > 0)
    }
    const scope = new Scope(operation, this, stem)
    const site = { value: 'value', key: 'key' }
    const result =
      shape.kind === 'enum' ? operation.enum(shape, site, scope) : scope.at('value').apply(shape, site)
    return this.#function(stem, operation, unbounded, code`return ${result};`)
  }

  #containerFunction(
    stem: string,
    container: Container,
    operation: Operation,
    unbounded: boolean,
    counts: boolean,
  ): Code {
    const statements = [
      counts && code`depth = ${this.call('descend', 'depth')};`,
      operation.body(container, new Scope(operation, this, stem)),
    ]
    const withPath = code`
      try {
        ${statements}
      } catch (error) {
        throw ${this.call('within', 'error', 'key')};
      }
    `
    return this.#function(stem, operation, unbounded, operation.takesKey ? withPath : statements)
  }

  #function(stem: string, operation: Operation, unbounded: boolean, body: Code): Code {
    const parameters = commas([
      operation.takesValue && 'value',
      operation.takesKey && 'key',
      unbounded && 'depth',
    ])
    return code`
      function ${this.declare(stem, operation.name)}(${parameters}) {
        ${body}
      }
    `
  }
}
