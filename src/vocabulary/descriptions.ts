import type { Statement } from '../model/statement.js'
import type { Literal, Term } from '../model/terms.js'
import { type Language, LANGUAGES, type Translations } from '../support/message.js'

/** What an ontology says, by subject and property. */
export class Descriptions {
  private readonly bySubject = new Map<string, Statement[]>()

  constructor(statements: Iterable<Statement>) {
    for (const statement of statements) {
      if (statement.subject.termType !== 'NamedNode') continue
      const known = this.bySubject.get(statement.subject.value)
      if (known === undefined) this.bySubject.set(statement.subject.value, [statement])
      else known.push(statement)
    }
  }

  subjects(): string[] {
    return [...this.bySubject.keys()]
  }

  /** The IRIs and texts that a subject has for any of the properties. Blank nodes are passed over. */
  values(subject: string, ...properties: string[]): string[] {
    return properties.flatMap((property) => this.objects(subject, property)).map(({ value }) => value)
  }

  /** The literals that a subject has for any of the properties. */
  texts(subject: string, ...properties: string[]): Literal[] {
    const objects = properties.flatMap((property) => this.objects(subject, property))
    return objects.filter((term) => term.termType === 'Literal')
  }

  /** The text of the first property that has one. A missing language falls back to untagged text, then English. */
  translations(subject: string, ...properties: string[]): Translations | undefined {
    const texts = properties
      .flatMap((property) => this.objects(subject, property).sort((a, b) => (a.value < b.value ? -1 : 1)))
      .filter((term) => term.termType === 'Literal')
    if (texts.length === 0) return undefined
    const tagged = (tag: string): string | undefined =>
      texts.find(({ language }) => language.toLowerCase().split('-')[0] === tag)?.value
    const fallback = tagged('') ?? tagged('en') ?? texts[0]!.value
    const entries = LANGUAGES.map((language) => [language, tagged(language) ?? fallback])
    return Object.fromEntries(entries) as Record<Language, string>
  }

  private objects(subject: string, property: string): Term[] {
    const objects: Term[] = []
    for (const { predicate, object } of this.bySubject.get(subject) ?? []) {
      if (predicate.value === property && object.termType !== 'BlankNode') objects.push(object)
    }
    return objects
  }
}
