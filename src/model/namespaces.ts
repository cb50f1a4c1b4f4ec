import { type NamedNode, namedNode } from './terms.js'

export const DC = 'http://purl.org/dc/elements/1.1/'
export const DCTERMS = 'http://purl.org/dc/terms/'
export const DCAM = 'http://purl.org/dc/dcam/'
export const DCMITYPE = 'http://purl.org/dc/dcmitype/'
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#'
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#'
export const XSD = 'http://www.w3.org/2001/XMLSchema#'
export const OWL = 'http://www.w3.org/2002/07/owl#'
export const SKOS = 'http://www.w3.org/2004/02/skos/core#'
export const SH = 'http://www.w3.org/ns/shacl#'
/** The annotations that dckit's own ontology and shapes use. */
export const DCKIT = 'urn:dckit:meta:'

export type Prefixes = Readonly<Record<string, string>>

export const COMMON_PREFIXES: Prefixes = {
  dc: DC,
  dcterms: DCTERMS,
  dcam: DCAM,
  dcmitype: DCMITYPE,
  rdf: RDF,
  rdfs: RDFS,
  xsd: XSD,
}

export const RDF_TYPE: NamedNode = namedNode(RDF + 'type')
export const RDF_VALUE: NamedNode = namedNode(RDF + 'value')
export const RDFS_LABEL: NamedNode = namedNode(RDFS + 'label')
export const RDFS_SUB_PROPERTY_OF: NamedNode = namedNode(RDFS + 'subPropertyOf')
export const RDFS_SUB_CLASS_OF: NamedNode = namedNode(RDFS + 'subClassOf')
// Written so that the bundle of dckit/shacl can leave it out.
export const DCAM_MEMBER_OF: NamedNode = /* @__PURE__ */ namedNode('http://purl.org/dc/dcam/memberOf')

/** Where local properties and schemes are minted: under the base, so that a server can define them. */
export function localNamespace(base: string | undefined): string {
  if (base === undefined) return 'urn:dckit:local-terms:'
  return `${base}${/[/#:]$/.test(base) ? '' : '/'}local-terms/`
}

/** The name of a local property or scheme, whatever base it was minted under. */
export function localTermName(iri: string): string | undefined {
  return /[/#:]local-terms[/:]([^/]+)$/.exec(iri)?.[1]
}

/** `dc:title` for an IRI in a common namespace, else the IRI itself. */
export function shortName(iri: string): string {
  for (const prefix in COMMON_PREFIXES) {
    const namespace = COMMON_PREFIXES[prefix]!
    if (iri.startsWith(namespace)) return `${prefix}:${iri.slice(namespace.length)}`
  }
  return iri
}
