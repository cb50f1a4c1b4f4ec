import { DC, DCTERMS, localTermName, RDF_VALUE } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { Statement } from '../../model/statement.js'
import { DEFAULT_GRAPH, literal, type NamedNode, namedNode, type Resource, type Term } from '../../model/terms.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { ELEMENTS, findTerm } from '../../vocabulary/ontology.js'
import { StatementList } from '../statement-list.js'
import { isRelation, type Roles, rolesOf } from '../values/roles.js'
import { simpleNode, type ValueNode, valueNodesOf } from '../values/value-nodes.js'
import { linkValue } from './link-value.js'
import { RecordIndex } from './record-index.js'

const TERMS_BY_ELEMENT = new Map(ELEMENTS.map((iri) => [iri, namedNode(DCTERMS + iri.slice(DC.length))]))

/** Turns text values into links, offline. Index every record first; then link each. */
export class Linker {
  private readonly records = new RecordIndex()

  /** Indexes a record's identifiers and relations. */
  index(record: DcRecord, hierarchy: Hierarchy): void {
    if (record.auxiliary) return
    const roles = rolesOf(hierarchy)
    const { subject, header } = record
    const nodes = valueNodesOf(record)
    const identifiers: Term[] = []
    const relations: { value: Term; inverse: NamedNode | undefined }[] = []
    let title: string | undefined
    for (const { subject: about, predicate, object } of record.statements) {
      if (!about.equals(subject)) continue
      const role = roles.of(predicate.value)
      const value = simpleNode(object, nodes)?.texts[0]!.object ?? object
      if (isRelation(role)) relations.push({ value, inverse: inverseOf(predicate) })
      else if (value.termType === 'BlankNode') continue
      else if (role.element === 'identifier' && !namesJournal(predicate)) identifiers.push(value)
      else if (role.element === 'title') title ??= value.value
    }
    if (header !== undefined) identifiers.push(literal(header.identifier))
    this.records.add({ subject, identifiers, relations, name: identifiers[0]?.value ?? title })
  }

  link(record: DcRecord, hierarchy: Hierarchy): DcRecord {
    const roles = rolesOf(hierarchy)
    const nodes = valueNodesOf(record)
    const linked = new StatementList()
    const ofReplacedNodes = new Set<Statement | undefined>()
    for (const statement of record.statements) {
      const node = simpleNode(statement.object, nodes)
      const results = this.linkStatement(statement, node, record.subject, roles)
      if (node && results[0]!.object !== statement.object) ofReplacedNodes.add(node.texts[0]).add(node.membership)
      for (const result of results) linked.add(result)
    }
    for (const statement of this.missingReciprocals(record, linked.statements)) linked.add(statement)
    return {
      ...record,
      statements: linked.statements.filter((statement) => !ofReplacedNodes.has(statement)),
      sharesBlankNodes: this.records.sharesBlankNodes(record.subject) || record.sharesBlankNodes,
    }
  }

  private linkStatement(read: Statement, node: ValueNode | undefined, record: Resource, roles: Roles): Statement[] {
    const term = TERMS_BY_ELEMENT.get(read.predicate.value)
    const statement = term === undefined ? read : read.derive(term, read.object)
    const value = node?.texts[0]!.object ?? statement.object
    const role = roles.of(statement.predicate.value)
    const named = isRelation(role) && statement.subject.equals(record) ? this.records.find(value) : undefined
    const target = named?.equals(record) ? undefined : named
    if (value.termType === 'Literal') return linkValue({ statement, text: value, node, role }, target)
    // If the value is an alternative IRI of a record in the input, keep it and add a link to that record.
    if (target === undefined || target.equals(value)) return [statement]
    return [statement, statement.derive(statement.predicate, target)]
  }

  private missingReciprocals({ subject, place }: DcRecord, own: readonly Statement[]): Statement[] {
    const reciprocals = this.records.reciprocalsOf(subject)
    if (reciprocals.length === 0) return []
    const links = own.filter(
      (statement) => statement.subject.equals(subject) && statement.object.termType !== 'Literal',
    )
    const stated = new Set(links.map(({ predicate, object }) => `${predicate.value} ${object.value}`))
    const graph = own[0]?.graph ?? DEFAULT_GRAPH
    const origin = { file: place.file, kind: 'text' } as const
    return reciprocals
      .filter(({ property, source }) => !stated.has(`${property.value} ${source.value}`))
      .flatMap(({ property, source, sourceName }) => {
        const link = new Statement(subject, property, source, graph, origin, place.line)
        if (sourceName === undefined) return link
        return [link, new Statement(source, RDF_VALUE, literal(sourceName), graph, origin, place.line)]
      })
  }
}

function inverseOf(property: NamedNode): NamedNode | undefined {
  const inverse = findTerm(property.value)?.reciprocal
  return inverse === undefined ? undefined : namedNode(inverse)
}

/** An article's `identifier.issn` identifies its journal, not the article. */
function namesJournal(property: NamedNode): boolean {
  return /issn/i.test(localTermName(property.value) ?? '')
}
