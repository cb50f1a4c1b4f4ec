import { RDF_TYPE, RDFS, SH, XSD } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import { type Resource, type Term, XSD_STRING } from '../../model/terms.js'
import { EXPECTED, MISSING_PROPERTY, NEEDS_IRI, PATH_ON_NODE_SHAPE } from '../messages.js'
import { datatypeTest } from '../xsd/datatypes.js'
import { refuse, shaclName, type ShapesGraph, show, wrongValue } from './shapes-graph.js'

type Kind = Exclude<keyof typeof EXPECTED, 'path' | 'variable'>

interface Rule {
  readonly value?: Kind
  readonly repeats?: boolean
  readonly needsPath?: boolean
  /** Set where having the property does not make a node a shape. */
  readonly annotates?: boolean
}

/** SHACL's syntax rules for the properties of a shape. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    targetNode: { value: 'iriOrLiteral', repeats: true },
    targetClass: { value: 'iri', repeats: true },
    targetSubjectsOf: { value: 'iri', repeats: true },
    targetObjectsOf: { value: 'iri', repeats: true },
    target: { value: 'resource', repeats: true },
    path: { annotates: true },
    severity: { value: 'iri', annotates: true },
    message: { value: 'text', repeats: true, annotates: true },
    deactivated: { value: 'boolean', annotates: true },
    class: { value: 'iri', repeats: true },
    datatype: { value: 'iri' },
    nodeKind: { value: 'nodeKind' },
    minCount: { value: 'integer', needsPath: true },
    maxCount: { value: 'integer', needsPath: true },
    minExclusive: { value: 'literal' },
    minInclusive: { value: 'literal' },
    maxExclusive: { value: 'literal' },
    maxInclusive: { value: 'literal' },
    minLength: { value: 'integer' },
    maxLength: { value: 'integer' },
    pattern: { value: 'string' },
    flags: { value: 'flags' },
    languageIn: { value: 'strings' },
    uniqueLang: { value: 'boolean', needsPath: true },
    equals: { value: 'iri', repeats: true },
    disjoint: { value: 'iri', repeats: true },
    lessThan: { value: 'iri', repeats: true, needsPath: true },
    lessThanOrEquals: { value: 'iri', repeats: true, needsPath: true },
    not: { value: 'resource', repeats: true },
    and: { value: 'shapes', repeats: true },
    or: { value: 'shapes', repeats: true },
    xone: { value: 'shapes', repeats: true },
    node: { value: 'nodeShape', repeats: true },
    property: { value: 'propertyShape', repeats: true },
    qualifiedValueShape: { value: 'resource', needsPath: true },
    qualifiedMinCount: { value: 'integer' },
    qualifiedMaxCount: { value: 'integer' },
    qualifiedValueShapesDisjoint: { value: 'boolean' },
    closed: { value: 'boolean' },
    ignoredProperties: { value: 'iris' },
    hasValue: { repeats: true },
    in: { value: 'list' },
    sparql: { value: 'resource', repeats: true },
  }),
)

const NODE_KINDS = ['IRI', 'BlankNode', 'Literal', 'BlankNodeOrIRI', 'BlankNodeOrLiteral', 'IRIOrLiteral']

const isIri = (term: Term): boolean => term.termType === 'NamedNode'
const isResource = (term: Term): boolean => term.termType !== 'Literal'
const isString = datatypeTest(XSD_STRING.value)

const KINDS: Record<Kind, (value: Term, statement: Statement, graph: ShapesGraph) => boolean> = {
  iri: isIri,
  resource: isResource,
  iriOrLiteral: (value) => value.termType !== 'BlankNode',
  literal: (value) => value.termType === 'Literal',
  integer: datatypeTest(XSD + 'integer'),
  boolean: datatypeTest(XSD + 'boolean'),
  string: isString,
  text: (value) => isString(value) || (value.termType === 'Literal' && value.language !== ''),
  flags: (value) => isString(value) && /^[smixq]*$/.test(value.value),
  nodeKind: (value) => NODE_KINDS.includes(shaclName(value) ?? ''),
  // `members` throws if the list is malformed.
  list: (_, statement, graph) => Array.isArray(graph.members(statement)),
  iris: (_, statement, graph) => graph.members(statement).every(isIri),
  strings: (_, statement, graph) => graph.members(statement).every(isString),
  shapes: (_, statement, graph) => graph.members(statement).every(isResource),
  nodeShape: (value, _, graph) => isResource(value) && !graph.about(value).has('path'),
  propertyShape: (value, _, graph) => graph.about(value).has('path'),
}

export function checkValue(statement: Statement, kind: Kind, graph: ShapesGraph): void {
  if (!KINDS[kind](statement.object, statement, graph)) throw wrongValue(statement, EXPECTED[kind])
}

/** Checks the values of some properties of a node that is not a shape, such as a SPARQL constraint. */
export function checkValues(node: Term, kinds: Readonly<Record<string, Kind>>, graph: ShapesGraph): void {
  for (const [property, kind] of Object.entries(kinds)) {
    for (const statement of graph.all(node, property)) checkValue(statement, kind, graph)
  }
}

/** Throws if a node that has a type is blank. */
export function checkNamed(node: Term, type: string, graph: ShapesGraph): void {
  if (!isIri(node)) throw refuse(NEEDS_IRI, graph.all(node, RDF_TYPE.value)[0]!, { type })
}

/** Throws if a shape is ill-formed. Its path and its pattern are checked as they are read. */
export function checkShape(node: Resource, graph: ShapesGraph): void {
  const path = graph.one(node, 'path')
  const missingPath = (statement: Statement, owner: Term): Error =>
    refuse(MISSING_PROPERTY, statement, { owner: show(owner), property: 'sh:path' })
  if (path !== undefined && graph.isInstance(node, SH + 'NodeShape')) throw refuse(PATH_ON_NODE_SHAPE, path)
  if (path === undefined && graph.isInstance(node, SH + 'PropertyShape')) {
    const type = graph.all(node, RDF_TYPE.value)[0]!
    throw missingPath(type, type.object)
  }
  if (isClassShape(node, graph)) checkNamed(node, 'rdfs:Class', graph)
  for (const [property, statements] of graph.about(node)) {
    const rule = RULES.get(property)
    if (rule === undefined) continue
    if (!rule.repeats) graph.one(node, property)
    if (rule.needsPath && path === undefined) throw missingPath(statements[0]!, statements[0]!.predicate)
    if (rule.value !== undefined) for (const statement of statements) checkValue(statement, rule.value, graph)
  }
}

/** The nodes that are shapes because of their own type or properties (SHACL 2.1). */
export function declaredShapes(graph: ShapesGraph): Resource[] {
  const typed = graph.using(RDF_TYPE.value).filter(({ subject }) => isTypedAsShape(subject, graph))
  const constrained = [...RULES].flatMap(([name, { annotates }]) => (annotates ? [] : graph.using(name)))
  return [...typed, ...constrained].map(({ subject }) => subject)
}

/** The nodes that are shapes because a shape refers to them. */
export function nestedShapes(graph: ShapesGraph): Term[] {
  const single = ['node', 'property', 'not', 'qualifiedValueShape'].flatMap((name) => graph.using(name))
  const lists = ['and', 'or', 'xone'].flatMap((name) => graph.using(name))
  return [...single.map(({ object }) => object), ...lists.flatMap((list) => graph.members(list))]
}

/** A shape that is a class targets its instances (SHACL 2.1.3.3). */
export function isClassShape(node: Term, graph: ShapesGraph): boolean {
  return graph.isInstance(node, RDFS + 'Class') && isTypedAsShape(node, graph)
}

function isTypedAsShape(node: Term, graph: ShapesGraph): boolean {
  return graph.isInstance(node, SH + 'NodeShape') || graph.isInstance(node, SH + 'PropertyShape')
}
