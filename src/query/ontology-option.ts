import type { Statement } from '../model/statement.js'
import type { ReadOptions } from '../pipeline/options.js'
import { readGraph } from '../pipeline/io/read-graph.js'

/** The options with their ontology in memory, for a caller that needs it as well as the run: it may be a stream. */
export async function withOntologyRead<Options extends ReadOptions>(
  options: Options,
): Promise<Options & { ontology: Statement[] | undefined }> {
  const ontology = options.ontology === undefined ? undefined : await readGraph(options.ontology, options, 'o')
  return { ...options, ontology }
}
