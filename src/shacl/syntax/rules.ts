import { RDF_TYPE, RDFS, SH, XSD } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import { type Resource, type Term, XSD_STRING } from '../../model/terms.js'
import { EXPECTED, NEEDS_IRI, READINGS } from '../messages.js'
import { datatypeTest } from '../xsd/datatypes.js'
import { MEANT, NODE_KINDS } from './meant.js'
import { refuse, shaclName, type ShapesGraph, show, wrongValue } from './shapes-graph.js'

type Kind = Exclude<keyof typeof EXPECTED, 'path' | 'variable'>

export interface Rule {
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

const isIri = (term: Term): boolean => term.termType === 'NamedNode'
const isResource = (term: Term): boolean => term.termType !== 'Literal'
const isString = datatypeTest(XSD_STRING.value)

type Test = (value: Term, graph: ShapesGraph) => boolean

const listOf =
  (isMember: (term: Term) => boolean): Test =>
  (value, graph) =>
    graph.list(value)?.every(({ object }) => isMember(object)) === true

const KINDS: Record<Kind, Test> = {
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
  list: listOf(() => true),
  iris: listOf(isIri),
  strings: listOf(isString),
  shapes: listOf(isResource),
  nodeShape: (value, graph) => isResource(value) && !graph.about(value).has('path'),
  propertyShape: (value, graph) => graph.about(value).has('path'),
}

/** Returns the statement, with the value that was meant if its own is ill-formed. Throws if that is not plain. */
export function checkValue(statement: Statement, kind: Kind, graph: ShapesGraph): Statement {
  const value = statement.object
  if (KINDS[kind](value, graph)) return statement
  const error = wrongValue(statement, EXPECTED[kind])
  if (kind === 'nodeShape' && isResource(value)) {
    graph.faults.readAs(statement, error, READINGS['property-shape'])
    return statement
  }
  const meant = MEANT[kind]?.(value, statement, graph)
  if (meant === undefined || !KINDS[kind](meant, graph)) throw error
  const isBare = kind === 'integer' || kind === 'boolean'
  const shown =
    meant.termType === 'BlankNode'
      ? `( ${graph
          .list(meant)!
          .map(({ object }) => show(object))
          .join(' ')} )`
      : isBare
        ? meant.value
        : show(meant)
  graph.faults.readAs(statement, error, shown)
  return graph.replace(statement, meant)
}

/** Checks the values of some properties of a node that is not a shape, such as a SPARQL constraint. */
export function checkValues(node: Term, kinds: Readonly<Record<string, Kind>>, graph: ShapesGraph): void {
  for (const [property, kind] of Object.entries(kinds)) {
    for (const statement of graph.all(node, property)) checkValue(statement, kind, graph)
  }
}

/** Notes a node that is blank, although its type asks for an IRI. */
export function checkNamed(node: Term, type: string, graph: ShapesGraph): boolean {
  if (isIri(node)) return true
  const statement = graph.all(node, RDF_TYPE.value)[0]!
  graph.faults.leaveOut(statement, refuse(NEEDS_IRI, statement, { type }))
  return false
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
  return [
    ...single.map(({ object }) => object),
    ...lists.flatMap(({ object }) => graph.list(object) ?? []).map(({ object }) => object),
  ]
}

/** A shape that is a class targets its instances (SHACL 2.1.3.3). */
export function isClassShape(node: Term, graph: ShapesGraph): boolean {
  return graph.isInstance(node, RDFS + 'Class') && isTypedAsShape(node, graph)
}

function isTypedAsShape(node: Term, graph: ShapesGraph): boolean {
  return graph.isInstance(node, SH + 'NodeShape') || graph.isInstance(node, SH + 'PropertyShape')
}
