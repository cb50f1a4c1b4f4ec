import { OWL, RDF_TYPE, SH } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import { namedNode, type Term } from '../../model/terms.js'
import { nearest } from '../../support/spelling.js'
import { IMPORT_NOT_LOADED, MISTYPED_TERM, UNKNOWN_TERM, UNSUPPORTED_FEATURE } from '../messages.js'
import { RULES } from './rules.js'
import { refuse, shaclName, type ShapesGraph, show } from './shapes-graph.js'

const words = (text: string): string[] => text.trim().split(/\s+/)

const PROPERTIES = new Set([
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

/** SHACL's Advanced Features and JavaScript extensions. */
const UNSUPPORTED = new Set(
  words(`
    entailment rule expression values js jsFunctionName jsLibrary jsLibraryURL construct update condition subject
    predicate object filterShape nodes intersection union returnType resultAnnotation annotationProperty
    annotationValue annotationVarName Rule TripleRule SPARQLRule Function SPARQLFunction ResultAnnotation JSConstraint
    JSValidator JSTarget JSTargetType JSRule JSFunction JSLibrary`),
)

const NEAR_NAMESPACE = /^https?:\/\/(?:www\.)?w3\.org\/(?:ns|TR)\/shacl[/#]*(\w+)$/i
const DASH = 'http://datashapes.org/dash'
const DASH_ANNOTATION = /#(editor|viewer|propertyRole|hidden|readOnly|abstract|applicableToClass|defaultViewForRole)$/
/** Vocabularies that hold no shapes, so that importing them changes no verdict. */
const PLAIN_VOCABULARY =
  /^https?:\/\/(purl\.org\/dc\/|xmlns\.com\/foaf\/|www\.w3\.org\/(1999|2000|2001|2002|2004|2006|2008)\/|www\.w3\.org\/ns\/(shacl|prov|prov-o|dcat|org|adms)[#/]?$)/

/** Throws on anything that would otherwise be silently ignored: unknown terms, extensions and missing imports. */
export function checkFeatures(graph: ShapesGraph, isShape: (node: Term) => boolean): void {
  for (const [property, statements] of graph.byProperty) {
    if (PROPERTIES.has(property)) continue
    const statement = statements.find(({ subject }) => isShape(subject)) ?? statements[0]!
    checkTerm(statement, statement.predicate, PROPERTIES, isShape(statement.subject))
  }
  for (const type of graph.using(RDF_TYPE.value)) checkTerm(type, type.object, CLASSES, isShape(type.subject))
  for (const severity of graph.using('severity')) checkTerm(severity, severity.object, SEVERITIES, true)
  for (const statement of graph.using(OWL + 'imports')) {
    if (isLoaded(statement, graph) || !mayMatter(statement.object.value, graph, isShape)) continue
    throw refuse(IMPORT_NOT_LOADED, statement, { iri: show(statement.object) })
  }
}

/** @param onShape if false, an unknown term is allowed unless it looks like a typo that would hide a shape */
function checkTerm(statement: Statement, term: Term, known: ReadonlySet<string>, onShape: boolean): void {
  const name = shaclName(term)
  if (name === undefined) {
    const meant = NEAR_NAMESPACE.exec(term.value)?.[1]
    if (meant !== undefined) throw refuse(MISTYPED_TERM, statement, { term: show(term), meant: `<${SH}${meant}>` })
    return
  }
  if (known.has(name)) return
  if (UNSUPPORTED.has(name)) throw refuse(UNSUPPORTED_FEATURE, statement, { feature: show(term) })
  const meant = nearest(name, known)
  if (meant !== undefined) throw refuse(MISTYPED_TERM, statement, { term: show(term), meant: 'sh:' + meant })
  if (onShape) throw refuse(UNKNOWN_TERM, statement, { term: show(term) })
}

/** Whether the shapes describe the imported ontology, or came from a file of its name. */
function isLoaded({ object, origin }: Statement, graph: ShapesGraph): boolean {
  const stem = object.value.replace(/[#/]$/, '')
  if (['', '#', '/'].some((end) => graph.about(namedNode(stem + end)).size > 0)) return true
  if (graph.using(OWL + 'versionIRI').some((version) => version.object.equals(object))) return true
  const files = new Set(graph.statements.map((statement) => statement.origin.file))
  return [...files].some((file) => file !== origin.file && stem.endsWith('/' + encodeURI(file.split(/[\\/]/).at(-1)!)))
}

/** Whether a missing import could change results. Any unknown one could; DASH only if the shapes use its components. */
function mayMatter(iri: string, graph: ShapesGraph, isShape: (node: Term) => boolean): boolean {
  if (!iri.startsWith(DASH)) return !PLAIN_VOCABULARY.test(iri)
  const isDash = ({ value }: Term): boolean => value.startsWith(DASH + '#')
  return graph.statements.some(({ subject, predicate, object }) => {
    if (isDash(predicate)) return isShape(subject) && !DASH_ANNOTATION.test(predicate.value)
    return isDash(object) && (isShape(object) || isShape(subject))
  })
}
