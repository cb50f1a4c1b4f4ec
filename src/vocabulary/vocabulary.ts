import { DckitError } from '../model/error.js'
import { RDFS_SUB_CLASS_OF, RDFS_SUB_PROPERTY_OF, shortName } from '../model/namespaces.js'
import { Statement } from '../model/statement.js'
import { abbreviate, type Language } from '../support/message.js'
import { nearest } from '../support/spelling.js'
import { Descriptions } from './descriptions.js'
import { Hierarchy } from './hierarchy.js'
import { UNKNOWN_TERM, UNKNOWN_TERM_NEAR } from './messages.js'
import { nameKey } from './name-tables.js'
import { findScheme, nearestProperty, resolveName, unbracketed } from './names.js'
import { allTerms, nameOf, readTerms, type TermInfo } from './ontology.js'

export interface VocabularyOptions {
  /** The language of labels and definitions; English by default. */
  language?: Language
  /** Terms and refinements besides DCMI's. */
  ontology?: readonly Statement[]
}

/** A term as another term's description mentions it. */
export interface TermReference {
  iri: string
  /** Prefixed, as `dcterms:issued`, where the namespace is a common one; else the IRI. */
  name: string
  label: string
}

/** DCMI's terms together with those of a user's ontology. */
export class Vocabulary {
  readonly hierarchy: Hierarchy
  readonly language: Language
  /** DCMI's first. A user's ontology can give them new parents, but not new labels. */
  readonly terms = new Map(allTerms().map((term) => [term.iri, term]))

  constructor({ language = 'en', ontology = [] }: VocabularyOptions) {
    this.language = language
    this.hierarchy = new Hierarchy().with(ontology)
    for (const term of readTerms(new Descriptions([...ontology, ...impliedKinds(ontology)]))) {
      if (!this.terms.has(term.iri)) this.terms.set(term.iri, term)
    }
  }

  /** A term by its IRI, name or label. Throws a `DckitError` that suggests the nearest one. */
  find(written: string): TermInfo {
    const name = unbracketed(written)
    const terms = [...this.terms.values()]
    const meaning = resolveName(name)
    const spelt = (spelling: string) => (term: TermInfo) => spellingsOf(term).includes(nameKey(spelling))
    const term =
      this.terms.get(name) ??
      terms.find(({ iri }) => shortName(iri) === name) ??
      terms.find((candidate) => candidate.name === name) ??
      this.terms.get('iri' in meaning ? meaning.iri : (findScheme(name)?.iri ?? '')) ??
      terms.find(spelt(name)) ??
      // The prefixes of a user's ontology are not known here, so `ex:advisor` is matched by its local name.
      (/^[\w-]+:[^/:]+$/.test(name) ? terms.find(spelt(nameOf(name))) : undefined)
    if (term !== undefined) return term

    const nearSpelling = nearest(nameKey(nameOf(name)), terms.flatMap(spellingsOf))
    const near = nearSpelling === undefined ? nearestProperty(name) : terms.find(spelt(nearSpelling))?.iri
    if (near === undefined) throw new DckitError(UNKNOWN_TERM, { name: abbreviate(name) })
    throw new DckitError(UNKNOWN_TERM_NEAR, { name: abbreviate(name), near: shortName(near) })
  }

  reference(iri: string): TermReference {
    return { iri, name: shortName(iri), label: this.terms.get(iri)?.labels[this.language] ?? nameOf(iri) }
  }

  /** A term's parents, without those that it also reaches through another parent. */
  nearestParents(iri: string): string[] {
    const parents = this.hierarchy.parents(iri)
    const refines = (child: string, parent: string): boolean => this.hierarchy.ancestors(child).includes(parent)
    // In a cycle every term reaches every other, so a parent in a cycle must not make another parent redundant.
    const isAbove = (parent: string, other: string): boolean =>
      refines(other, parent) && !refines(parent, other) && !refines(other, iri)
    return parents.filter((parent) => !parents.some((other) => other !== parent && isAbove(parent, other)))
  }
}

const spellingsOf = ({ name, aliases }: TermInfo): string[] => [name, ...aliases].map(nameKey)

/** Gives a parent that the ontology mentions but does not declare the same kind as its child. */
function impliedKinds(ontology: readonly Statement[]): Statement[] {
  return ontology.flatMap(({ predicate, object }) => {
    const refines = predicate.equals(RDFS_SUB_PROPERTY_OF) || predicate.equals(RDFS_SUB_CLASS_OF)
    return refines && object.termType === 'NamedNode' ? [new Statement(object, predicate, object)] : []
  })
}
