import { localTermName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { literal, type NamedNode, type Term, termText } from '../../model/terms.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { findTerm } from '../../vocabulary/ontology.js'
import { isRelation, rolesOf } from '../values/roles.js'
import { simpleNode, valueNodesOf } from '../values/value-nodes.js'
import { keyOf, type RecordFacts } from './record-index.js'

/** The part of a record that `factsOf` reads, so that the first pass need not repair the rest. */
export function namesAndRelations(record: DcRecord, hierarchy: Hierarchy): DcRecord {
  const roles = rolesOf(hierarchy)
  const isNameless = record.subject.termType === 'BlankNode'
  const matters = ({ subject, predicate, object }: Statement): boolean => {
    if (object.termType === 'BlankNode' || (subject !== record.subject && subject.termType === 'BlankNode')) return true
    const role = roles.of(predicate.value)
    return isRelation(role) || role.element === 'identifier' || (isNameless && role.element === 'title')
  }
  return { ...record, statements: record.statements.filter(matters) }
}

/** A record's identifiers and relations. */
export function factsOf(record: DcRecord, hierarchy: Hierarchy): RecordFacts {
  const roles = rolesOf(hierarchy)
  const { subject, header } = record
  const nodes = valueNodesOf(record)
  const identifiers: Term[] = []
  const relations: RecordFacts['relations'] = []
  let title: string | undefined
  for (const { subject: about, predicate, object } of record.statements) {
    if (!about.equals(subject)) continue
    const role = roles.of(predicate.value)
    const value = simpleNode(object, nodes)?.texts[0]!.object ?? object
    if (isRelation(role)) relations.push({ key: keyOf(value), inverse: findTerm(predicate.value)?.reciprocal })
    else if (value.termType === 'BlankNode') continue
    else if (role.element === 'identifier' && !namesJournal(predicate)) identifiers.push(value)
    else if (role.element === 'title') title ??= value.value
  }
  if (header !== undefined) identifiers.push(literal(header.identifier))
  const [text, key] = [termText(subject), keyOf(subject)]
  const isBlank = subject.termType === 'BlankNode'
  const others = isBlank ? identifiers : identifiers.filter(({ value }) => value !== text)
  return {
    subject: text,
    key,
    aliases: others.map(keyOf).filter((alias) => alias !== key),
    relations,
    name: isBlank ? (identifiers[0]?.value ?? title) : undefined,
  }
}

/** An article's `identifier.issn` identifies its journal, not the article. */
function namesJournal(property: NamedNode): boolean {
  return /issn/i.test(localTermName(property.value) ?? '')
}
