import type * as RDF from '@rdfjs/types'
import { Buffer } from '#platform/buffer'
import type { Input, RecordOptions, ReportOptions } from '../../pipeline/options.js'
import { type Result, Run } from '../../pipeline/run.js'
import { Spool } from '../../platform/spool.js'
import { withOntologyRead } from '../ontology-option.js'
import type { Answer } from './answer.js'
import { Capacity } from './capacity.js'
import type { ParsedQuery } from './parse.js'
import { unknownNames } from './unknown-names.js'

/** How the graph that is queried is made. */
export interface SparqlOptions extends RecordOptions, ReportOptions {
  /** Queries the graph as it was read, without what its refinements imply. */
  exact?: boolean
}

/** The answer to a query, by its form, with what was found while reading the input. */
export type SparqlResult = Result & {
  /** Warnings about the query itself, such as a name that DCMI does not define. */
  warnings: string[]
} & (
    | { form: 'select'; variables: string[]; rows: Record<string, RDF.Term>[] }
    | { form: 'ask'; boolean: boolean }
    | { form: 'graph'; quads: RDF.Quad[] }
  )

/** Parses a query and answers it. */
export async function sparql(
  input: Input | Input[],
  query: string,
  options: SparqlOptions = {},
): Promise<SparqlResult> {
  const parsed = (await import('./parse.js')).parseQuery(query, options.base)
  const { answer, result } = await runSparql(input, parsed, options)
  return { ...result, ...answer, warnings: unknownNames(parsed, options.lang ?? 'en') }
}

export async function runSparql(
  input: Input | Input[],
  query: ParsedQuery,
  options: SparqlOptions,
): Promise<{ answer: Answer; result: Result }> {
  const settled = await withOntologyRead(options)
  const infer = options.infer ?? !(options.exact || options.dumbDown)
  const capacity = new Capacity()
  const quads = new Spool()
  const write = async (data: string | Uint8Array): Promise<void> => {
    const bytes = Buffer.from(data)
    capacity.take(bytes)
    quads.add(bytes)
  }
  try {
    const result = await new Run(
      input,
      { ...settled, withhold: settled.dumbDown ? settled.withhold : false, infer, to: 'nquads' },
      { sink: { write } },
    ).complete()
    const { SparqlStore } = await import('#node-only/query/sparql/store')
    return { result, answer: (await SparqlStore.load(quads.blocks(), settled.ontology)).run(query) }
  } finally {
    quads.close()
  }
}
