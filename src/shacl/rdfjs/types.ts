import type * as RDF from '@rdfjs/types'
import type { Finding } from '../../model/diagnostic.js'
import type { Place } from '../../model/place.js'
import type { Quads } from '../../model/rdfjs.js'

/** Shapes that are compiled once, for any number of graphs. */
export interface Validator<Data = Quads> {
  /** Validates one graph. Calls may overlap, and share nothing. Named graphs are read as their union. */
  validate(data: Data): Promise<ValidationReport>
  /** What in the shapes is not applied, or is read otherwise than it is written. */
  readonly warnings: readonly Finding[]
}

/** What one validation found. */
export interface ValidationReport {
  /** As in SHACL, true when there is no result of any severity. With a `profile`, when none is a violation. */
  readonly conforms: boolean
  readonly results: readonly ShaclResult[]
  /** The W3C validation report. It is made when it is first read. */
  readonly dataset: RDF.DatasetCore
}

/** One SHACL validation result. */
export interface ShaclResult {
  readonly focusNode: RDF.NamedNode | RDF.BlankNode | RDF.Literal
  /** A property; for any other path, a blank node that the report's dataset describes. */
  readonly path?: RDF.NamedNode | RDF.BlankNode
  readonly value?: RDF.NamedNode | RDF.BlankNode | RDF.Literal
  readonly sourceShape: RDF.NamedNode | RDF.BlankNode
  /** The constraint component, such as `sh:MinCountConstraintComponent`. */
  readonly component: RDF.NamedNode
  /** For a SPARQL constraint, the value of its `sh:sparql`. */
  readonly sourceConstraint?: RDF.NamedNode | RDF.BlankNode
  readonly severity: RDF.NamedNode
  /** The shape's own messages, or else one of dckit's. */
  readonly messages: readonly RDF.Literal[]
  /** Where the value, or else the focus node, was read, if the quads have a `place`. */
  readonly place?: Place
}
