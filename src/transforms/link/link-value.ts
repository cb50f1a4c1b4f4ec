import { DCTERMS, OWL, XSD } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import { Literal, literal, namedNode, type Resource } from '../../model/terms.js'
import { parseW3cdtf, xsdTypeOf } from '../../schemes/w3cdtf.js'
import { identifierKind } from '../values/identifier-kind.js'
import { AGENTS, isRelation, type Role } from '../values/roles.js'
import { schemeOf, type ValueNode } from '../values/value-nodes.js'
import { type Address, orcidAddress, persistentIri, vocabularyAddress, withText, writtenIri } from './addresses.js'
import { keyOf } from './record-index.js'

/** A text to link: a statement's own value, or that of its value node. */
export interface TextValue {
  readonly statement: Statement
  readonly text: Literal
  readonly node: ValueNode | undefined
  readonly role: Role
}

export const OWL_SAME_AS = namedNode(OWL + 'sameAs')
const AGENTS_WITHOUT_ELEMENT = new Set([DCTERMS + 'rightsHolder', DCTERMS + 'mediator'])
/** Elements whose values stay literals even if they look like a URL. */
const LITERAL_ELEMENTS = new Set(['title', 'description', 'date'])
/** Schemes whose values may be linked. A value in any other scheme belongs to a different vocabulary. */
const LINKED_SCHEMES = /^http:\/\/purl\.org\/dc\/terms\/(?:IMT|DCMIType|URI|ISO639-[23]|RFC\d+)$/

/**
 * The statement with its linked value, and then any statements that go with it.
 * @param record the record of the input that the text names, if it is a relation
 */
export function linkValue(value: TextValue, record: Resource | undefined): Statement[] {
  const { statement, text, node, role } = value
  const scheme = schemeOf(text, node)
  const isDate = scheme === DCTERMS + 'W3CDTF' || (role.element === 'date' && scheme === undefined)
  const date = isDate && node === undefined ? typedDate(text.value) : undefined
  if (date !== undefined) return [statement.derive(statement.predicate, date)]
  if (role.element === 'identifier') return [statement, ...sameAs(value, scheme)]

  const address = record === undefined ? addressOf(value, scheme) : withText(record.value, text.value)
  if (address === undefined) return [statement]
  const object = record ?? namedNode(address.iri)
  const linked = [statement.derive(statement.predicate, object)]
  const { label } = address
  if (label)
    linked.push(statement.derive(label.property, new Literal(label.text, text.language, text.datatype), object))
  if (node?.membership) linked.push(node.membership.derive(node.membership.predicate, node.membership.object, object))
  return linked
}

function typedDate(text: string): Literal | undefined {
  const date = parseW3cdtf(text)
  const type = date && xsdTypeOf(date)
  return type === undefined ? undefined : literal(text, namedNode(XSD + type))
}

/** An identifier stays a literal, as its range requires; its DOI or Handle is added as a separate link. */
function sameAs({ statement, text }: TextValue, scheme: string | undefined): Statement[] {
  const iri = persistentIri(text.value, identifierKind(text.value, statement, scheme))
  if (iri === undefined || keyOf(namedNode(iri)) === keyOf(statement.subject)) return []
  return [statement.derive(OWL_SAME_AS, namedNode(iri))]
}

function addressOf({ statement, text: { value: text }, role }: TextValue, scheme?: string): Address | undefined {
  const { element } = role
  const isAgent = element === undefined ? AGENTS_WITHOUT_ELEMENT.has(statement.predicate.value) : AGENTS.has(element)
  if (element === undefined ? !isAgent : LITERAL_ELEMENTS.has(element)) return undefined
  let address: Address | undefined
  if (isAgent) address = orcidAddress(text)
  else if (isRelation(role)) address = withText(persistentIri(text, identifierKind(text, statement, scheme)), text)
  else if (scheme === undefined || LINKED_SCHEMES.test(scheme)) address = vocabularyAddress(text, role.content)
  return address ?? withText(writtenIri(text), text)
}
