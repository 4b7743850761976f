import { nearest } from '../diagnostics/nearest.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { Definition, Type } from '../model.ts'
import { isScalarName, SCALARS } from '../scalars.ts'
import type { Span } from '../source.ts'
import { spellType } from '../spell.ts'
import { respellName } from '../syntax/respell.ts'
import type { NameSyntax, TypeSyntax } from '../syntax/tree.ts'

/** Stands in for a type whose fault is reported, so that the rest of the schema is still checked. */
export const placeholder = (span: Span): Type => ({ kind: 'scalar', name: 'any', unresolved: true, span })

/** The names that one file can use. */
export class Scope {
  readonly definitions = new Map<string, Definition>()
  /** An import that could not be read has no scope. */
  readonly imports = new Map<string, Scope | undefined>()
  readonly #reporter: Reporter
  readonly #unreadWords: ReadonlySet<string>

  constructor(reporter: Reporter, unreadWords: ReadonlySet<string>) {
    this.#unreadWords = unreadWords
    this.#reporter = reporter
  }

  /** `parameters` are those of the definition that the type is written in. */
  resolve(syntax: TypeSyntax, parameters: readonly string[]): Type {
    const { span } = syntax
    const part = (written: TypeSyntax): Type => this.resolve(written, parameters)
    switch (syntax.kind) {
      case 'name':
        return this.#resolveName(syntax, parameters) ?? placeholder(span)
      case 'optional':
        return { kind: 'optional', inner: part(syntax.inner), span }
      case 'list':
        return { kind: 'list', element: part(syntax.element), span }
      case 'array':
        return { kind: 'array', element: part(syntax.element), length: syntax.length, span }
      case 'tuple':
        return { kind: 'tuple', elements: syntax.elements.map(part), span }
      case 'dict':
        return { kind: 'dict', value: part(syntax.value), span }
      case 'map':
        return { kind: 'map', key: part(syntax.key), value: part(syntax.value), span }
      case 'invalid':
        return placeholder(span)
    }
  }

  #resolveName(syntax: NameSyntax, parameters: readonly string[]): Type | undefined {
    const { qualifier, span } = syntax
    const name = syntax.name.value
    if (qualifier && !this.imports.has(qualifier.value) && !this.#unreadWords.has(qualifier.value)) {
      const suggest = (): string | undefined => nearest(qualifier.value, this.imports.keys())
      this.#reporter.report('unknown-import', qualifier.span, [qualifier.value], suggest)
    }
    const home = qualifier ? this.imports.get(qualifier.value) : this
    if (!home) return undefined

    const taking = (count: number, make: (given: Type[]) => Type | undefined): Type | undefined => {
      const given = syntax.arguments.map((argument) => this.resolve(argument, parameters))
      if (given.length === count) return make(given)
      this.#reporter.report('type-arguments', span, [name, count, given.length])
      return undefined
    }
    if (!qualifier && parameters.includes(name)) return taking(0, () => ({ kind: 'parameter', name, span }))
    const target = home.definitions.get(name)
    if (target)
      return taking(target.parameters.length, (given) => ({
        kind: 'reference',
        target,
        arguments: given,
        span,
      }))
    if (qualifier) return this.#reportUnknown(syntax, home, parameters)
    if (isScalarName(name)) return taking(0, () => ({ kind: 'scalar', name, span }))
    if (name === 'set') return taking(1, ([element]) => ({ kind: 'set', element: element!, span }))
    if (name === 'fixint') return taking(1, ([integer]) => this.#fixint(integer!, span))
    return this.#reportUnknown(syntax, home, parameters)
  }

  #fixint(integer: Type, span: Span): Type | undefined {
    if (integer.kind === 'scalar') {
      const scalar = SCALARS[integer.name]
      if (integer.unresolved) return undefined
      // A byte is at its full width anyway.
      if (scalar.family === 'integer') return scalar.bits === 8 ? integer : { ...integer, fixed: true, span }
    }
    this.#reporter.report('invalid-argument', integer.span, [
      'fixint',
      'a built-in integer type',
      spellType(integer),
    ])
    return undefined
  }

  #reportUnknown(syntax: NameSyntax, home: Scope, parameters: readonly string[]): undefined {
    const { value: name, span } = syntax.name
    if (home.#unreadWords.has(name)) return undefined
    const respelt = respellName(syntax)
    this.#reporter.report('unknown-type', respelt ? syntax.span : span, [name], () => {
      if (syntax.qualifier) return nearest(name, home.definitions.keys())
      const imported = [...this.imports].find(([, scope]) => scope?.definitions.has(name))
      if (imported) return `${imported[0]}.${name}`
      return (
        respelt ??
        nearest(name, [...parameters, ...this.definitions.keys(), ...Object.keys(SCALARS), 'set', 'fixint'])
      )
    })
    return undefined
  }
}
