import namesFile from '#shipped/ontology/names.ttl'
import { DCKIT } from '../model/namespaces.js'
import { shippedGraph } from '../platform/shipped-graph.js'
import { lazy } from '../support/lazy.js'
import { fold } from '../support/spelling.js'
import { allTerms, asElement, type TermInfo, type TermKind } from './ontology.js'

/** A name without its case, accents, spacing and the marks that forms put after a label (`Title *`, `Title:`). */
export function nameKey(name: string): string {
  return fold(name.normalize('NFKC'))
    .replace(/[\s\p{Pd}\p{Cf}_'’"“”·]/gu, '')
    .replace(/[*:]$/, '')
}

/** Indexes terms by the key of each spelling. Elements appear only under their `dc:` IRI, not `dcterms:`. */
function table(kinds: TermKind[], spellings: (term: TermInfo) => readonly string[]): () => Map<string, TermInfo> {
  return lazy(() => {
    const terms = allTerms().filter(({ iri, kind }) => kinds.includes(kind) && asElement(iri) === iri)
    return new Map(terms.flatMap((term) => spellings(term).map((spelling) => [nameKey(spelling), term])))
  })
}

export const propertiesByName = table(['property'], ({ name }) => [name])
export const propertiesByLabel = table(['property'], ({ aliases }) => aliases)
export const propertiesBySlip = table(['property'], ({ slips }) => slips)
export const schemesByName = table(['vocabulary-scheme', 'syntax-scheme'], ({ name, aliases }) => [name, ...aliases])

const names = lazy(() => shippedGraph(namesFile))

function subjectsByText(property: string): () => Map<string, string> {
  return lazy(() => {
    const statements = names().filter(({ predicate }) => predicate.value === property)
    return new Map(statements.map(({ subject, object }) => [nameKey(object.value), subject.value]))
  })
}

/** Property IRIs, by keys such as `contributor.author`. */
export const dottedNames = subjectsByText(DCKIT + 'dottedName')
/** Property IRIs to propose, by the keys of headers such as `ISBN`. */
export const hints = subjectsByText(DCKIT + 'hint')
/** Words that may stand in a header without changing what it names. */
export const fillers = subjectsByText(DCKIT + 'filler')
export const namespacesByPrefix = subjectsByText('http://purl.org/vocab/vann/preferredNamespacePrefix')
