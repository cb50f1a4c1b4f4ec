import type { Notify } from '../../model/diagnostic.js'
import { DC, DCTERMS, RDF_VALUE } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { Statement } from '../../model/statement.js'
import { blankNode, DEFAULT_GRAPH, literal, namedNode, type Resource, type Term, termText } from '../../model/terms.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { ELEMENTS } from '../../vocabulary/ontology.js'
import { SHARED_IDENTIFIER } from '../reasoning-messages.js'
import { StatementList } from '../../model/statement-list.js'
import { isRelation, type Roles, rolesOf } from '../values/roles.js'
import { simpleNode, type ValueNode, valueNodesOf } from '../values/value-nodes.js'
import { linkValue, OWL_SAME_AS } from './link-value.js'
import { keyOf, type Links } from './record-index.js'

const TERMS_BY_ELEMENT = new Map(ELEMENTS.map((iri) => [iri, namedNode(DCTERMS + iri.slice(DC.length))]))

/** Turns text values into links, offline. */
export class Linker {
  /** @param links what the first pass found among the records of the input */
  constructor(private readonly links: Links) {}

  link(record: DcRecord, hierarchy: Hierarchy, notify: Notify): DcRecord {
    const roles = rolesOf(hierarchy)
    const nodes = valueNodesOf(record)
    const linked = new StatementList()
    const ofReplacedNodes = new Set<Statement | undefined>()
    for (const statement of record.statements) {
      const node = simpleNode(statement.object, nodes)
      const results = this.linkStatement(statement, node, record.subject, roles)
      if (node && results[0]!.object !== statement.object) ofReplacedNodes.add(node.texts[0]).add(node.membership)
      for (const result of results) if (!this.mergesRecords(result, statement, notify)) linked.add(result)
    }
    for (const statement of this.missingReciprocals(record, linked.statements)) linked.add(statement)
    return {
      ...record,
      statements:
        ofReplacedNodes.size === 0
          ? linked.statements
          : linked.statements.filter((statement) => !ofReplacedNodes.has(statement)),
      sharesBlankNodes: this.links.sharing.has(termText(record.subject)) || record.sharesBlankNodes,
    }
  }

  private linkStatement(read: Statement, node: ValueNode | undefined, record: Resource, roles: Roles): Statement[] {
    const term = TERMS_BY_ELEMENT.get(read.predicate.value)
    const statement = term === undefined ? read : read.derive(term, read.object)
    const value = node?.texts[0]!.object ?? statement.object
    const role = roles.of(statement.predicate.value)
    const named = isRelation(role) && statement.subject.equals(record) ? this.recordNamedBy(value) : undefined
    const target = named?.equals(record) ? undefined : named
    if (value.termType === 'Literal') return linkValue({ statement, text: value, node, role }, target)
    // If the value is an alternative IRI of a record in the input, keep it and add a link to that record.
    if (target === undefined || target.equals(value)) return [statement]
    return [statement, statement.derive(statement.predicate, target)]
  }

  /** Whether a new `owl:sameAs` leads to an identifier that another record has too. */
  private mergesRecords({ subject, predicate, object }: Statement, read: Statement, notify: Notify): boolean {
    const { ambiguous } = this.links
    if (ambiguous.size === 0 || predicate !== OWL_SAME_AS || !ambiguous.has(keyOf(object))) return false
    const where = { place: read.place, focus: termText(subject), path: read.predicate.value }
    notify({ problem: SHARED_IDENTIFIER, params: { iri: object.value }, value: read.object.value, ...where })
    return true
  }

  private recordNamedBy(value: Term): Resource | undefined {
    const { targets } = this.links
    const target = targets.size === 0 ? undefined : targets.get(keyOf(value))
    return target === undefined ? undefined : resourceOf(target)
  }

  private missingReciprocals({ subject, place }: DcRecord, own: readonly Statement[]): Statement[] {
    const reciprocals = this.links.reciprocals.get(termText(subject))
    if (reciprocals === undefined) return []
    const links = own.filter(
      (statement) => statement.subject.equals(subject) && statement.object.termType !== 'Literal',
    )
    const stated = new Set(links.map(({ predicate, object }) => `${predicate.value} ${termText(object)}`))
    const graph = own[0]?.graph ?? DEFAULT_GRAPH
    const origin = { file: place.file, kind: 'text' } as const
    return reciprocals
      .filter(({ property, source }) => !stated.has(`${property} ${source}`))
      .flatMap(({ property, source, sourceName }) => {
        const link = new Statement(subject, namedNode(property), resourceOf(source), graph, origin, place.line)
        if (sourceName === undefined) return link
        return [link, new Statement(resourceOf(source), RDF_VALUE, literal(sourceName), graph, origin, place.line)]
      })
  }
}

const resourceOf = (text: string): Resource => (text.startsWith('_:') ? blankNode(text.slice(2)) : namedNode(text))
