import { parseHeader } from '../../formats/tables/header.js'
import { DckitError } from '../../model/error.js'
import { localTermName, shortName } from '../../model/namespaces.js'
import { GENERATED } from '../../model/statement.js'
import { Fields } from '../../records/fields.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { inEachLanguage, abbreviate, type Language, translate } from '../../support/message.js'
import { nearest } from '../../support/spelling.js'
import { nameKey } from '../../vocabulary/name-tables.js'
import { nearestProperty } from '../../vocabulary/names.js'
import { findTerm, nameOf } from '../../vocabulary/ontology.js'
import type { Vocabulary } from '../../vocabulary/vocabulary.js'
import { DID_YOU_MEAN, SEE_TERMS, UNKNOWN_PROPERTY } from './messages.js'

const ownName = (iri: string): string => localTermName(iri) ?? nameOf(iri)

/** A property as a query names it. It is read as a column header would be, so `title[es]` and `dc.subject.lcsh` work. */
export class Property {
  /** Undefined for a name outside the vocabulary, such as a local column, which is matched against the records. */
  readonly iri: string | undefined
  readonly language: string | undefined
  readonly scheme: string | undefined
  private readonly keys: string[]

  constructor(
    readonly written: string,
    private readonly vocabulary: Vocabulary,
  ) {
    const { name, ...details } = parseHeader(written)
    const fields = new Fields({ file: '', scope: '', format: '' })
    const { predicate, language, scheme } = fields.byName(name, GENERATED, details)
    const localName = localTermName(predicate.value)
    // The input's prefixes are not known here, so `ex:advisor` is matched by its local name.
    this.keys = [localName ?? name, name.replace(/^[\w-]+:(?!\/)/, '')].map(nameKey)
    this.iri = localName === undefined ? predicate.value : this.inOntology()
    this.language = language === undefined ? undefined : (normalizeLanguageTag(language) ?? language).toLowerCase()
    this.scheme = scheme === undefined ? undefined : ownName(fields.scheme(scheme).iri.value)
  }

  is(iri: string): boolean {
    if (this.iri !== undefined) return iri === this.iri
    return findTerm(iri) === undefined && this.keys.includes(nameKey(ownName(iri)))
  }

  /** @param used the properties that the records have */
  unknown(used: Iterable<string>): DckitError {
    const key = this.keys.at(-1)!
    const own = [...used, ...this.vocabulary.terms.keys()].filter((iri) => findTerm(iri) === undefined).map(ownName)
    const term = nearestProperty(this.written)
    const near =
      own.find((name) => nameKey(name).endsWith(`.${key}`)) ?? nearest(this.keys[0]!, own) ?? (term && shortName(term))
    const advice = (language: Language): string =>
      near === undefined ? SEE_TERMS[language] : translate(DID_YOU_MEAN, language, { near })
    return new DckitError(UNKNOWN_PROPERTY, {
      name: abbreviate(this.written),
      advice: inEachLanguage(advice),
    })
  }

  private inOntology(): string | undefined {
    return [...this.vocabulary.terms.values()].find(({ iri, kind, name, aliases }) => {
      if (kind !== 'property' || findTerm(iri) !== undefined) return false
      return [name, ...aliases].some((spelling) => this.keys.includes(nameKey(spelling)))
    })?.iri
  }
}
