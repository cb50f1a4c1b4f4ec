import type { DckitError } from '../../model/error.js'
import { OWL, RDF_TYPE, SH } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import { namedNode, type Term } from '../../model/terms.js'
import { nearest } from '../../support/spelling.js'
import {
  DASH_NOT_LOADED,
  IMPORT_NOT_LOADED,
  MISTYPED_TERM,
  OWL_CLASS,
  UNKNOWN_TERM,
  UNSUPPORTED_FEATURE,
} from '../messages.js'
import { termSet } from '../term-map.js'
import { RULES } from './rules.js'
import { refuse, shaclName, type ShapesGraph, show } from './shapes-graph.js'

const words = (text: string): string[] => text.trim().split(/\s+/)

const PROPERTIES = new Set([
  // Of two terms that are equally near a mistyped one, the first is suggested.
  'node',
  ...RULES.keys(),
  ...words(`
    alternativePath inversePath zeroOrMorePath oneOrMorePath zeroOrOnePath name description order group defaultValue
    select ask prefixes declare prefix namespace parameter optional labelTemplate validator nodeValidator
    propertyValidator shapesGraph suggestedShapesGraph shapesGraphWellFormed conforms result focusNode resultPath value
    sourceShape sourceConstraint sourceConstraintComponent detail resultMessage resultSeverity`),
])
const CLASSES = new Set(
  words(`
    Shape NodeShape PropertyShape PropertyGroup Parameter Parameterizable ConstraintComponent Severity NodeKind Target
    TargetType Validator PrefixDeclaration SPARQLConstraint SPARQLTarget SPARQLTargetType SPARQLAskValidator
    SPARQLSelectValidator SPARQLExecutable SPARQLAskExecutable SPARQLSelectExecutable ValidationReport
    ValidationResult AbstractResult`),
)
const SEVERITIES = new Set(['Violation', 'Warning', 'Info'])

/** The properties that bring in SHACL's Advanced Features and JavaScript extensions. */
const EXTENSIONS = words('entailment rule expression values js resultAnnotation')
const UNSUPPORTED = new Set([
  ...EXTENSIONS,
  ...words(`
    jsFunctionName jsLibrary jsLibraryURL construct update condition subject predicate object filterShape nodes
    intersection union returnType annotationProperty annotationValue annotationVarName Rule TripleRule SPARQLRule
    Function SPARQLFunction ResultAnnotation JSConstraint JSValidator JSTarget JSTargetType JSRule JSFunction JSLibrary`),
])

const NEAR_NAMESPACE = /^https?:\/\/(?:www\.)?w3\.org\/(?:ns|TR)\/shacl[/#]*(\w+)$/i
const DASH = /^https?:\/\/(?:datashapes\.org\/dash|topbraid\.org\/tosh)(?:#|$)/
/** The terms of DASH and TOSH that change verdicts. The others describe forms and tools. */
const DASH_CONSTRAINTS = new Set(
  words(`
    closedByTypes coExistsWith hasValueIn hasValueWithClass nonRecursive reifiableBy rootClass singleLine stem subSetOf
    symmetric uniqueValueForClass uriStart ShapeClass`),
)
/** Vocabularies that hold no shapes, so that importing them changes no verdict. */
const PLAIN_VOCABULARY =
  /^https?:\/\/(purl\.org\/dc\/|xmlns\.com\/foaf\/|www\.w3\.org\/(1999|2000|2001|2002|2004|2006|2008)\/|www\.w3\.org\/ns\/(shacl|prov|prov-o|dcat|org|adms)[#/]?$)/

export const isDash = ({ termType, value }: Term): boolean => termType === 'NamedNode' && DASH.test(value)

/** Notes all that would otherwise be ignored in silence: unknown terms, extensions and missing imports. */
export function checkFeatures(graph: ShapesGraph, isShape: (node: Term) => boolean): void {
  // What lies inside a rule or a function needs no warning of its own.
  const covered = termSet(EXTENSIONS.flatMap((name) => graph.using(name).map(({ object }) => object)))
  const check = (statement: Statement, term: Term, known: ReadonlySet<string>): void => {
    const { subject } = statement
    const error = faultIn(statement, term, known, isShape(subject))
    if (error === undefined || (!isShape(subject) && covered.has(subject))) return
    graph.faults.ignore(statement, error)
    if (error.code === UNSUPPORTED_FEATURE.code) covered.add(subject, subject)
  }
  for (const node of covered.values()) {
    for (const { object } of [...graph.about(node).values()].flat())
      if (object.termType === 'BlankNode') covered.add(object, object)
  }
  for (const type of graph.using(RDF_TYPE.value)) check(type, type.object, CLASSES)
  for (const [property, statements] of graph.byProperty) {
    if (PROPERTIES.has(property) || !/^\w+$|shacl/i.test(property)) continue
    for (const statement of statements) check(statement, statement.predicate, PROPERTIES)
  }
  for (const severity of graph.using('severity')) check(severity, severity.object, SEVERITIES)
  checkDash(graph, isShape)
  checkImports(graph)
}

/** @param onShape if false, an unknown term is allowed unless it looks like a typo that would hide a shape */
function faultIn(
  statement: Statement,
  term: Term,
  known: ReadonlySet<string>,
  onShape: boolean,
): DckitError | undefined {
  const name = shaclName(term)
  const mistyped = (meant: string): DckitError => refuse(MISTYPED_TERM, statement, { term: show(term), meant })
  if (name === undefined) {
    const meant = NEAR_NAMESPACE.exec(term.value)?.[1]
    return meant === undefined ? undefined : mistyped(`<${SH}${meant}>`)
  }
  if (known.has(name)) return undefined
  if (UNSUPPORTED.has(name)) return refuse(UNSUPPORTED_FEATURE, statement, { feature: show(term) })
  // Drafts of SHACL had sh:shape for sh:node.
  const meant = known === PROPERTIES && name === 'shape' ? 'node' : nearest(name, known)
  if (meant !== undefined) return mistyped('sh:' + meant)
  return onShape ? refuse(UNKNOWN_TERM, statement, { term: show(term) }) : undefined
}

/** DASH's constraints run as any other components do, if DASH is among the shapes. */
function checkDash(graph: ShapesGraph, isShape: (node: Term) => boolean): void {
  const declared = termSet(graph.using('parameter').flatMap(({ object }) => graph.objects(object, 'path')))
  const check = (statement: Statement, term: Term): void => {
    const name = isDash(term) ? term.value.replace(DASH, '') : ''
    if (!DASH_CONSTRAINTS.has(name) || declared.has(term) || graph.about(term).size > 0) return
    if (statement.object.value === 'false' || (term === statement.predicate && !isShape(statement.subject))) return
    graph.faults.ignore(statement, refuse(DASH_NOT_LOADED, statement, { term: `dash:${name}` }))
  }
  for (const type of graph.using(RDF_TYPE.value)) check(type, type.object)
  for (const [property, statements] of graph.byProperty) {
    if (DASH.test(property)) for (const statement of statements) check(statement, statement.predicate)
  }
}

function checkImports(graph: ShapesGraph): void {
  for (const statement of graph.using(OWL + 'imports')) {
    if (PLAIN_VOCABULARY.test(statement.object.value) || isLoaded(statement, graph)) continue
    graph.lacksImports = true
    // Each use of DASH that matters has a warning of its own.
    if (!isDash(statement.object))
      graph.faults.ignore(statement, refuse(IMPORT_NOT_LOADED, statement, { iri: show(statement.object) }))
  }
}

/** Tools that know OWL take a shape that is an owl:Class to target its instances. SHACL alone does not. */
export function checkOwlClasses(graph: ShapesGraph, isIdle: (node: Term) => boolean): void {
  for (const type of graph.using(RDF_TYPE.value)) {
    if (type.object.value === OWL + 'Class' && isIdle(type.subject))
      graph.faults.ignore(type, refuse(OWL_CLASS, type, { shape: show(type.subject) }))
  }
}

/** Whether the shapes describe the imported ontology, or came from a file of its name. */
function isLoaded({ object, origin }: Statement, graph: ShapesGraph): boolean {
  const stem = object.value.replace(/[#/]$/, '')
  if (['', '#', '/'].some((end) => graph.about(namedNode(stem + end)).size > 0)) return true
  if (graph.using(OWL + 'versionIRI').some((version) => version.object.equals(object))) return true
  const files = new Set(graph.statements.map((statement) => statement.origin.file))
  return [...files].some((file) => file !== origin.file && stem.endsWith('/' + encodeURI(file.split(/[\\/]/).at(-1)!)))
}
