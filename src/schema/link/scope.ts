import { nearest } from '../diagnostics/nearest.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { Definition, Type } from '../model.ts'
import { isScalarName, SCALARS } from '../scalars.ts'
import type { Span } from '../source.ts'
import { respellName } from '../syntax/respell.ts'
import type { NameSyntax, TypeSyntax } from '../syntax/tree.ts'

/** Stands in for a type whose fault is reported, so that the rest of the schema is still checked. */
export const placeholder = (span: Span): Type => ({ kind: 'scalar', name: 'string', span })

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

  resolve(syntax: TypeSyntax): Type {
    const { span } = syntax
    switch (syntax.kind) {
      case 'name':
        return this.#resolveName(syntax) ?? placeholder(span)
      case 'optional':
        return { kind: 'optional', inner: this.resolve(syntax.inner), span }
      case 'list':
        return { kind: 'list', element: this.resolve(syntax.element), span }
      case 'array':
        return { kind: 'array', element: this.resolve(syntax.element), length: syntax.length, span }
      case 'tuple':
        return { kind: 'tuple', elements: syntax.elements.map((element) => this.resolve(element)), span }
      case 'dict':
        return { kind: 'dict', value: this.resolve(syntax.value), span }
      case 'map':
        return { kind: 'map', key: this.resolve(syntax.key), value: this.resolve(syntax.value), span }
      case 'invalid':
        return placeholder(span)
    }
  }

  #resolveName(syntax: NameSyntax): Type | undefined {
    const { qualifier, span } = syntax
    const name = syntax.name.value
    if (qualifier && !this.imports.has(qualifier.value) && !this.#unreadWords.has(qualifier.value)) {
      const suggest = (): string | undefined => nearest(qualifier.value, this.imports.keys())
      this.#reporter.report('unknown-import', qualifier.span, [qualifier.value], suggest)
    }
    const home = qualifier ? this.imports.get(qualifier.value) : this
    if (!home) return undefined

    const target = home.definitions.get(name)
    let type: Type
    if (target) type = { kind: 'reference', target, span }
    else if (!qualifier && isScalarName(name)) type = { kind: 'scalar', name, span }
    else return this.#reportUnknown(syntax, home)

    if (syntax.arguments.length > 0) {
      this.#reporter.report('type-arguments', span, [name, 0, syntax.arguments.length])
    }
    return type
  }

  #reportUnknown(syntax: NameSyntax, home: Scope): undefined {
    const { value: name, span } = syntax.name
    if (home.#unreadWords.has(name)) return undefined
    const respelt = respellName(syntax)
    this.#reporter.report('unknown-type', respelt ? syntax.span : span, [name], () => {
      if (syntax.qualifier) return nearest(name, home.definitions.keys())
      const imported = [...this.imports].find(([, scope]) => scope?.definitions.has(name))
      if (imported) return `${imported[0]}.${name}`
      return respelt ?? nearest(name, [...this.definitions.keys(), ...Object.keys(SCALARS)])
    })
    return undefined
  }
}
