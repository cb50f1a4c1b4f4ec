import { AUTHORITY_FIELD, DSPACE_AUTHORITY } from '../../formats/tables/columns.js'
import { localTermName, OWL, RDF_VALUE } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import { authorityKeyIri, nameIdentifierIri } from '../../schemes/name-identifier.js'

// What a source knows about the person or concept behind a value.

const SCHEMA = 'http://schema.org/'
const SAME_AS = new Set([OWL + 'sameAs', SCHEMA + 'sameAs'])
/** DSpace's confidence in a key that was rejected, failed, was not found or is ambiguous. */
const DOUBTFUL = /::[1-4]00$/

const NONE: readonly Authority[] = []

/** An IRI for a value, and the statement that says nothing more once the value is that IRI. */
export interface Authority {
  readonly iri: string
  readonly spent?: Statement
}

/** The authorities of one record's values. */
export class Authorities {
  /** DSpace's keys, by the text that they follow. */
  private readonly keys = new Map<string, Authority[]>()
  private readonly nodes = new Map<string, Statement[]>()

  constructor({ statements }: DcRecord) {
    for (const statement of statements) {
      const { subject, predicate, object } = statement
      if (subject.termType === 'BlankNode') append(this.nodes, subject.value, statement)
      if (!predicate.value.endsWith(AUTHORITY_FIELD) || DOUBTFUL.test(object.value)) continue
      const text = DSPACE_AUTHORITY.exec(object.value)?.[1]
      const iri = text && authorityKeyIri(object.value.slice(text.length + 2, object.value.lastIndexOf('::')))
      if (iri) append(this.keys, text!.trim(), { iri, spent: statement })
    }
  }

  /** What the record says about a value, if that is a blank node. */
  about({ termType, value }: Term): readonly Statement[] {
    return (termType === 'BlankNode' && this.nodes.get(value)) || []
  }

  /** There are several where namesakes have become one value. */
  of(value: Statement): readonly Authority[] {
    if (this.nodes.size === 0 && this.keys.size === 0) return NONE
    const about = this.about(value.object)
    const ofNode = about.length === 0 ? undefined : this.ofNode(about)
    if (ofNode !== undefined) return [ofNode]
    const text = about.find(({ predicate }) => predicate.equals(RDF_VALUE)) ?? value
    return this.keys.get((text.original ?? text).object.value) ?? []
  }

  /** MARC's $0 and $1, OpenAIRE's valueURI and name identifiers, and the key in DSpace's JSON. */
  private ofNode(about: readonly Statement[]): Authority | undefined {
    const found = about.flatMap((statement): Authority | [] => {
      const { predicate, object } = statement
      if (predicate.value === SCHEMA + 'identifier') {
        const parts = this.about(object)
        const part = (iri: string): string | undefined => parts.find((one) => one.predicate.value === iri)?.object.value
        const iri = nameIdentifierIri(part(RDF_VALUE.value) ?? object.value, part(SCHEMA + 'propertyID'))
        return iri === undefined ? [] : { iri }
      }
      const isKey = SAME_AS.has(predicate.value) || localTermName(predicate.value) === 'authority'
      const iri = !isKey ? undefined : object.termType === 'NamedNode' ? object.value : authorityKeyIri(object.value)
      return iri === undefined ? [] : { iri, spent: statement }
    })
    // The choice among several may not depend on the order of a graph's triples.
    found.sort((one, other) => (one.iri < other.iri ? -1 : 1))
    return found.find(({ iri }) => iri.includes('//orcid.org/')) ?? found[0]
  }
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (lists.get(key)?.push(item) === undefined) lists.set(key, [item])
}
