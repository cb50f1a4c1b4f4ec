import type { Statement } from '../model/statement.js'
import type { ReadOptions } from '../pipeline/options.js'
import { readGraph } from '../pipeline/io/read-graph.js'

/** Reads the ontology option into memory, so that both the caller and the run can use it even if it is a stream. */
export async function withOntologyRead<Options extends ReadOptions>(
  options: Options,
): Promise<Options & { ontology: Statement[] | undefined }> {
  const ontology = options.ontology === undefined ? undefined : await readGraph(options.ontology, options, 'o')
  return { ...options, ontology }
}
