import type * as RDF from '@rdfjs/types'
import { fromQuad, type Relabel } from '../../model/rdfjs.js'
import type { Statement } from '../../model/statement.js'
import { blankNode, literal, namedNode, type Term } from '../../model/terms.js'

export interface Rows {
  form: 'select'
  variables: string[]
  /** An unbound variable is absent from its row. */
  rows: Record<string, Term>[]
}

export type Answer = Rows | { form: 'ask'; boolean: boolean } | { form: 'graph'; quads: Statement[] }

/** A term in SPARQL's JSON results. */
export interface JsonTerm {
  type: string
  value: string
  'xml:lang'?: string
  datatype?: string
}

interface JsonResults {
  head: { vars: string[] }
  results: { bindings: Record<string, JsonTerm>[] }
  boolean?: boolean
}

/** The answer in a document of SPARQL's JSON results. */
export function readResults(json: string): Answer {
  const { head, results, boolean } = JSON.parse(json) as JsonResults
  if (boolean !== undefined) return { form: 'ask', boolean }
  const relabel = numberedLabels()
  const rows = results.bindings.map((binding) =>
    Object.fromEntries(Object.entries(binding).map(([variable, term]) => [variable, readTerm(term, relabel)])),
  )
  return { form: 'select', variables: head.vars, rows }
}

export function readTriples(quads: readonly RDF.BaseQuad[]): Answer {
  const relabel = numberedLabels()
  return { form: 'graph', quads: quads.map((quad) => fromQuad(quad, relabel)) }
}

function readTerm({ type, value, datatype, 'xml:lang': language }: JsonTerm, relabel: Relabel): Term {
  if (type === 'uri') return namedNode(value)
  if (type === 'bnode') return blankNode(relabel(value))
  return literal(value, language ?? (datatype === undefined ? '' : namedNode(datatype)))
}

/** Renumbers blank nodes: the store labels them at random, and output should be reproducible. */
function numberedLabels(): Relabel {
  const labels = new Map<string, string>()
  return (label) => labels.get(label) ?? labels.set(label, `b${labels.size + 1}`).get(label)!
}
