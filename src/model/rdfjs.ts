import type * as RDF from '@rdfjs/types'
import texts from '#locales/rdfjs'
import { DckitError } from './error.js'
import type { Origin } from './place.js'
import { fatal } from './problem.js'
import { GENERATED, Statement } from './statement.js'
import { blankNode, DEFAULT_GRAPH, literal, namedNode, type Resource, type Term } from './terms.js'

const NOT_RDF_11 = fatal(texts, 'not-rdf-1.1')

/** Quads from any RDF/JS library: a dataset, an array or a stream. */
export type Quads = Iterable<RDF.Quad> | AsyncIterable<RDF.Quad> | RDF.Stream

/** Turns the label of another library's blank node into one of ours. */
export type Relabel = (label: string) => string

/** Keeps the blank nodes of one input apart from all others, in labels that every format can write. */
export function scopedLabels(scope: string): Relabel {
  return (label) => `${scope}_${label.replace(/[^A-Za-z0-9]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)}`
}

/** A statement from a quad of any RDF/JS library. */
export function fromQuad(quad: RDF.BaseQuad, relabel: Relabel, origin: Origin = GENERATED): Statement {
  if (quad.predicate.termType !== 'NamedNode') throw refuse(quad.predicate.termType)
  return new Statement(
    fromResource(quad.subject, relabel),
    namedNode(quad.predicate.value),
    fromTerm(quad.object, relabel),
    quad.graph.termType === 'DefaultGraph' ? DEFAULT_GRAPH : fromResource(quad.graph, relabel),
    origin,
  )
}

/** A term from one of any RDF/JS library. */
export function fromTerm(term: RDF.Term, relabel: Relabel): Term {
  if (term.termType !== 'Literal') return fromResource(term, relabel)
  if (term.direction) throw refuse(`--${term.direction}`)
  return literal(term.value, term.language || namedNode(term.datatype.value))
}

function fromResource(term: RDF.Term, relabel: Relabel): Resource {
  if (term.termType === 'NamedNode') return namedNode(term.value)
  if (term.termType === 'BlankNode') return blankNode(relabel(term.value))
  throw refuse(term.termType)
}

const refuse = (what: string): DckitError => new DckitError(NOT_RDF_11, { what })
