import type { Lookup } from '../model/graph.js'
import { DC, DCAM, DCTERMS, OWL, RDF, RDFS, SKOS } from '../model/namespaces.js'
import type { Statement } from '../model/statement.js'
import { type Literal, literal, type NamedNode, type Term, termKey } from '../model/terms.js'

const FOAF = 'http://xmlns.com/foaf/0.1/'
const GIVEN_NAME = FOAF + 'givenName'
const FAMILY_NAME = FOAF + 'familyName'

/** Best first. `rdfs:value` and `rdfs:Literal` are not RDF Schema properties, but usage guides teach them. */
const LABELS = [
  RDF + 'value',
  RDFS + 'value',
  SKOS + 'prefLabel',
  RDFS + 'label',
  RDFS + 'Literal',
  FOAF + 'name',
  'http://schema.org/name',
  'https://schema.org/name',
  'http://www.w3.org/2006/vcard/ns#fn',
  'http://www.loc.gov/mads/rdf/v1#authoritativeLabel',
]

/** Fallback properties for the text of a blank node with no label. An IRI needs none, since it can be shown itself. */
const STAND_INS = [
  DCTERMS + 'title',
  DC + 'title',
  DCTERMS + 'bibliographicCitation',
  SKOS + 'notation',
  DCTERMS + 'identifier',
  DC + 'identifier',
  OWL + 'sameAs',
  DCTERMS + 'source',
  DC + 'source',
]

const LABELS_AND_STAND_INS = [...LABELS, ...STAND_INS]
const VALUE_PROPERTIES = new Set([...LABELS_AND_STAND_INS, GIVEN_NAME, FAMILY_NAME, DCAM + 'memberOf'])
const MEMBER = RDF + '_'

/** The readable text of a value, looking through value nodes. An IRI that has no label has none. */
export function valueText(term: Term, graph: Lookup): Literal | undefined {
  if (term.termType === 'Literal') return term
  return simpleValues(term, graph).find((value) => value.termType === 'Literal')
}

/**
 * A value without its structure: a node's label in each language, the members of a list or container, or an IRI that
 * has no label. A blank node with nothing to show gives none. The order of the graph's statements does not matter.
 */
export function simpleValues(term: Term, graph: Lookup): (Literal | NamedNode)[] {
  const values: (Literal | NamedNode)[] = []
  const visited = new Set<string>()
  const pending = [term]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next.termType === 'Literal') {
      values.push(next)
    } else if (!visited.has(next.value) && next.value !== RDF + 'nil') {
      visited.add(next.value)
      const inner = contentOf(next, graph.outgoing(next))
      if (inner.length === 0 && next.termType === 'NamedNode') values.push(next)
      for (const value of inner.reverse()) pending.push(value)
    }
  }
  return values
}

export const isNamePart = (iri: string): boolean => iri === GIVEN_NAME || iri === FAMILY_NAME

/** Whether a property only gives a node its text, scheme, type or members, and says nothing else about it. */
export function isValueProperty(iri: string): boolean {
  return iri.startsWith(RDF) || VALUE_PROPERTIES.has(iri)
}

function contentOf(node: Term, statements: readonly Statement[]): Term[] {
  if (statements.length === 0) return []
  const blank = node.termType === 'BlankNode'
  const name = personalName(statements)
  for (const property of blank && name.length === 0 ? LABELS_AND_STAND_INS : LABELS) {
    const objects = objectsOf(statements, property).filter((object) => blank || object.termType === 'Literal')
    if (objects.length > 0) return onePerLanguage(objects)
  }
  const members = membersOf(statements)
  return members.length > 0 ? members : name
}

function objectsOf(statements: readonly Statement[], property: string): Term[] {
  const objects: Term[] = []
  for (const { predicate, object } of statements) {
    if (predicate.value === property && object.value.trim() !== '') objects.push(object)
  }
  return objects.sort((a, b) => (termKey(a) < termKey(b) ? -1 : 1))
}

/** Untagged text comes first, then English, then the other languages by their tags. */
function onePerLanguage(objects: Term[]): Term[] {
  if (objects.length === 1) return objects
  const byLanguage = new Map<string, Term>()
  for (const object of objects) {
    if (object.termType !== 'Literal') continue
    const language = object.language.toLowerCase()
    if (!byLanguage.has(language)) byLanguage.set(language, object)
  }
  if (byLanguage.size === 0) return objects
  return [...new Set(['', 'en', ...byLanguage.keys()])].flatMap((language) => byLanguage.get(language) ?? [])
}

/** The members of an `rdf:Bag`, `rdf:Seq` or `rdf:Alt`, or the head and tail of a list. */
function membersOf(statements: readonly Statement[]): Term[] {
  const position = ({ predicate }: Statement): number => Number(predicate.value.slice(MEMBER.length))
  const numbered = statements
    .filter(({ predicate }) => predicate.value.startsWith(MEMBER))
    .sort((a, b) => position(a) - position(b))
    .map(({ object }) => object)
  return [...numbered, ...objectsOf(statements, RDF + 'first'), ...objectsOf(statements, RDF + 'rest')]
}

/** "Family, Given", as a catalogue writes it. */
function personalName(statements: readonly Statement[]): Term[] {
  const parts = [FAMILY_NAME, GIVEN_NAME].flatMap(
    (property) => objectsOf(statements, property).find((part) => part.termType === 'Literal')?.value ?? [],
  )
  return parts.length === 0 ? [] : [literal(parts.join(', '))]
}
