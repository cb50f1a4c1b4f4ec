import { DC, DCMITYPE, DCTERMS, RDF_TYPE, RDF_VALUE, SKOS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { StatementList } from '../../model/statement-list.js'
import { Statement } from '../../model/statement.js'
import { literal, namedNode, type Term } from '../../model/terms.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { findTerm } from '../../vocabulary/ontology.js'
import { type Concept, languageOfLabel, preferredLabel, type Thesaurus } from '../../vocabulary/thesaurus/thesaurus.js'
import { mentionsOf } from './entities.js'
import type { Vocabularies } from './vocabularies.js'

// What linking adds to a graph, beside the links themselves.

const ANY_RECORD = namedNode(DCTERMS + 'BibliographicResource')
const [PREF_LABEL, BROADER] = [namedNode(SKOS + 'prefLabel'), namedNode(SKOS + 'broader')]

/** A record with no class gets its DCMI types, or else that of any documentary resource. */
export function withClass(record: DcRecord, hierarchy: Hierarchy): DcRecord {
  const { subject, statements } = record
  const own = statements.filter((statement) => statement.subject.equals(subject))
  if (own.length === 0 || own.some(({ predicate }) => predicate.equals(RDF_TYPE))) return record
  const classes = new StatementList()
  for (const statement of own) {
    const { predicate, object } = statement
    const isClass = object.termType === 'NamedNode' && object.value.startsWith(DCMITYPE) && findTerm(object.value)
    if (isClass && hierarchy.elementOf(predicate.value) === DC + 'type') classes.add(statement.derive(RDF_TYPE, object))
  }
  if (classes.statements.length === 0) classes.add(new Statement(subject, RDF_TYPE, ANY_RECORD, own[0]!.graph))
  return { ...record, statements: [...classes.statements, ...statements] }
}

/** The record with the preferred label of each concept that it links to and, if asked, all that is above it. */
export function withConcepts(record: DcRecord, thesaurus: Thesaurus, withBroader: boolean): DcRecord {
  let described: StatementList | undefined
  for (const { statement, concept } of linksOf(record, thesaurus)) {
    described ??= new StatementList([...record.statements])
    const ancestors = withBroader ? thesaurus.ancestors(concept).filter(({ iri }) => iri !== undefined) : []
    const language = languageOfLink(statement, concept, record)
    for (const one of [concept, ...ancestors]) {
      const node = one === concept ? namedNode(statement.object.value) : namedNode(one.iri!)
      const label = labelOf(one, language)
      if (label !== undefined) described.add(statement.derive(PREF_LABEL, label, node))
      for (const { position, iri } of ancestors) {
        if (one.broader.includes(position)) described.add(statement.derive(BROADER, namedNode(iri!), node))
      }
    }
  }
  return described === undefined ? record : { ...record, statements: described.statements }
}

/** For `--infer`: a record about a concept is about all that is above it. A link implies links, and a text labels. */
export function withBroaderValues(record: DcRecord, hierarchy: Hierarchy, vocabularies: Vocabularies): DcRecord {
  const { thesaurus } = vocabularies
  const implied = new StatementList([...record.statements])
  for (const { statement, concept } of linksOf(record, thesaurus)) {
    if (!vocabularies.covers(statement.predicate.value, hierarchy)) continue
    for (const { iri } of thesaurus.ancestors(concept)) {
      if (iri !== undefined) implied.add(statement.derive(statement.predicate, namedNode(iri)))
    }
  }
  for (const { statement, text, wanted } of mentionsOf(record, hierarchy, vocabularies)) {
    const concept = wanted && thesaurus.match(text.value, wanted)
    for (const ancestor of concept ? thesaurus.ancestors(concept) : []) {
      const label = preferredLabel(ancestor, languageOfLabel(concept!, text.value))
      if (label) implied.add(statement.derive(statement.predicate, literal(label[1], text.language && label[2])))
    }
  }
  return { ...record, statements: implied.statements }
}

function linksOf(record: DcRecord, thesaurus: Thesaurus): { statement: Statement; concept: Concept }[] {
  return record.statements.flatMap((statement) => {
    const { subject, object } = statement
    const isLink = object.termType === 'NamedNode' && subject.equals(record.subject) && !object.equals(subject)
    const concept = isLink ? thesaurus.withIri(object.value) : undefined
    return concept === undefined ? [] : { statement, concept }
  })
}

/** The language in which the record named the concept. */
function languageOfLink({ object }: Statement, concept: Concept, { statements }: DcRecord): string | undefined {
  const text = statements.find(
    ({ subject, predicate }) => predicate.equals(RDF_VALUE) && subject.equals(object),
  )?.object
  if (text?.termType !== 'Literal') return undefined
  return text.language || languageOfLabel(concept, text.value)
}

function labelOf(concept: Concept, language: string | undefined): Term | undefined {
  const label = preferredLabel(concept, language)
  return label && literal(label[1], label[2])
}
