import shapeFiles from '#shipped/shapes'
import { COMMON_PREFIXES, DCKIT, OWL, type Prefixes, SH, SKOS } from '../model/namespaces.js'
import type { Statement } from '../model/statement.js'
import { shippedGraph } from '../platform/shipped-graph.js'

export const BUILT_IN_PROFILES: readonly string[] = ['dc', 'dcterms', 'usal', 'driver', 'openaire', 'openaire4']

/** The namespace of a DCTAP's shapes. */
export const TAP = 'urn:dckit:tap:'

export const SHAPE_PREFIXES: Prefixes = {
  sh: SH,
  ...COMMON_PREFIXES,
  owl: OWL,
  skos: SKOS,
  dckit: DCKIT,
  list: 'urn:dckit:list:',
  rule: 'urn:dckit:rule:',
  form: 'urn:dckit:form:',
  value: 'urn:dckit:value:',
  scheme: 'urn:dckit:scheme:',
  declared: 'urn:dckit:declared:',
}

const shippedShapes = (path: string): Statement[] => shippedGraph(shapeFiles[path]!)

/** A built-in profile's shapes, with its imports inlined. */
export function builtInShapes(name: string): Statement[] {
  const statements = shippedShapes(`${name}.ttl`)
  const parts = statements.filter(isImport).flatMap(({ object }) => shippedShapes(object.value))
  return [...statements.filter((statement) => !isImport(statement)), ...parts]
}

export function isImport({ predicate }: Statement): boolean {
  return predicate.value === OWL + 'imports'
}

let patterns: Statement[] | undefined

/** The pattern of one of the forms in shapes/generated/, such as `w3cdtf`. */
export function builtInPattern(form: string): string {
  patterns ??= ['forms', 'iso639-2', 'iso639-3']
    .flatMap((part) => shippedShapes(`generated/${part}.ttl`))
    .filter(({ predicate }) => predicate.value === SH + 'pattern')
  return patterns.find(({ subject }) => subject.value === SHAPE_PREFIXES.form + form)!.object.value
}
