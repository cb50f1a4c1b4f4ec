import type * as RDF from '@rdfjs/types'
import { defaultGraph, namedNode, type NamedNode, Store, type Term } from 'oxigraph'
import ontologyFiles from '#shipped/ontology'
import { loadWriter } from '../../formats/registry.js'
import { DckitError } from '../../model/error.js'
import type { DcRecord } from '../../model/record.js'
import { Statement } from '../../model/statement.js'
import { shippedGraph } from '../../platform/shipped-graph.js'
import { lazy } from '../../support/lazy.js'
import { abbreviate } from '../../support/message.js'
import { coarStatements, CONCEPT_KINDS } from '../../vocabulary/coar.js'
import { type Answer, readResults, readTriples } from './answer.js'
import { tooManyTriples } from './capacity.js'
import { BAD_SPARQL, OUT_OF_MEMORY } from './messages.js'
import { asksAboutCoar, asksAboutTerms } from './ontology-use.js'
import type { Dataset, ParsedQuery } from './parse.js'

const ONTOLOGY_GRAPH = 'urn:dckit:ontology'
const COAR_GRAPH = 'urn:dckit:coar'
const ONTOLOGY_FILES = ['properties', 'classes', 'schemes', 'definitions']
/** Lenient, because RDF input keeps IRIs and language tags that a strict parser would refuse. */
const N_QUADS = { format: 'application/n-quads', lenient: true, no_transaction: true }

type QueryOptions = NonNullable<Parameters<Store['query']>[1]>

/** A function that writes records in the form that a store loads. */
export async function loadQuadWriter(): Promise<(records: readonly DcRecord[]) => string> {
  const writer = await loadWriter('nquads')
  return (records) => writer.render(records, { format: 'nquads', prefixes: {} }, () => {}).text.toString()
}

/** Data in oxigraph, with the ontology in a graph of its own. The default graph is the union of the data's graphs. */
export class SparqlStore {
  private readonly store = new Store()
  private graphs: NamedNode[] = []
  private terms = new Set<string>()
  private readonly coar = lazy(() => this.addGraph(COAR_GRAPH, CONCEPT_KINDS.flatMap(coarStatements)))

  private constructor(private readonly write: (records: readonly DcRecord[]) => string) {}

  /** @param quads all the N-Quads, in one call, because blank node labels are scoped to a single load */
  static async load(quads: Iterable<string | Uint8Array>, ontology: readonly Statement[] = []): Promise<SparqlStore> {
    const loaded = new SparqlStore(await loadQuadWriter())
    try {
      loaded.addData(quads)
    } catch (error) {
      throw isOutOfMemory(error) ? tooManyTriples() : error
    }
    loaded.addOntology([...ONTOLOGY_FILES.flatMap((file) => shippedGraph(ontologyFiles[`${file}.ttl`]!)), ...ontology])
    return loaded
  }

  /** @param dataset takes the place of the query's own FROM */
  run(query: ParsedQuery, dataset?: Dataset): Answer {
    try {
      const graphs = this.graphsFor(query, dataset)
      if (query.form === 'graph') return readTriples(this.store.query(query.text, graphs) as RDF.BaseQuad[])
      return readResults(this.store.query(query.text, { ...graphs, results_format: 'json' }) as string)
    } catch (error) {
      if (isOutOfMemory(error)) throw new DckitError(OUT_OF_MEMORY)
      throw new DckitError(BAD_SPARQL, { reason: abbreviate((error as Error).message, 200) })
    }
  }

  private addData(quads: Iterable<string | Uint8Array>): void {
    // Keep the error object here: oxigraph preserves only the message of an error thrown through it.
    let failure: unknown
    function* untilFailure(): Generator<string | Uint8Array> {
      try {
        yield* quads
      } catch (error) {
        failure = error
      }
    }
    this.store.load(untilFailure(), N_QUADS)
    if (failure !== undefined) throw failure
    const graphs = this.store.query('SELECT ?g { GRAPH ?g {} }') as Map<string, Term>[]
    this.graphs = graphs.map((row) => row.get('g') as NamedNode)
    if (graphs.length > 0) this.store.update('INSERT { ?s ?p ?o } WHERE { GRAPH ?g { ?s ?p ?o } }')
  }

  private addOntology(ontology: readonly Statement[]): void {
    this.addGraph(ONTOLOGY_GRAPH, ontology)
    this.terms = new Set(ontology.map(({ subject }) => subject.value))
  }

  private addGraph(name: string, triples: readonly Statement[]): NamedNode {
    const statements = triples.map(({ subject, predicate, object }) => new Statement(subject, predicate, object))
    const quads = this.write([{ subject: statements[0]!.subject, statements, place: { file: '' } }])
    this.store.load(quads, { ...N_QUADS, to_graph_name: namedNode(name) })
    return namedNode(name)
  }

  /** Includes the ontology only if the query asks about it, so that `?s ?p ?o` counts the data alone. */
  private graphsFor(query: ParsedQuery, dataset: Dataset | undefined): QueryOptions {
    const named = (iris: string[]): NamedNode[] => iris.map((iri) => namedNode(iri))
    if (dataset !== undefined) {
      return { default_graph: named(dataset.defaultGraphs), named_graphs: named(dataset.namedGraphs) }
    }
    if (query.hasFrom) return {}
    const ontology = namedNode(ONTOLOGY_GRAPH)
    if (query.iris.has(ONTOLOGY_GRAPH)) return { named_graphs: [...this.graphs, ontology] }
    const added = [asksAboutTerms(query, this.terms) ? ontology : [], asksAboutCoar(query) ? this.coar() : []].flat()
    const defaults = added.length > 0 ? [defaultGraph(), ...added] : defaultGraph()
    return { default_graph: defaults, named_graphs: this.graphs }
  }
}

/** Recognises a WebAssembly out-of-memory trap, and Node's error for an over-long string. */
function isOutOfMemory(error: unknown): boolean {
  const { name, code } = error as NodeJS.ErrnoException
  return name === 'RuntimeError' || name === 'RangeError' || code === 'ERR_STRING_TOO_LONG'
}
