import { resolve } from '#platform/path'
import { fileURLToPath, pathToFileURL } from '#platform/disk'
import { readBatches } from '../formats/batches.js'
import { detectFormat } from '../formats/detect.js'
import { fileSource } from '../formats/file-source.js'
import { DckitError } from '../model/error.js'
import { Statement } from '../model/statement.js'
import { blankNode, type Term } from '../model/terms.js'
import { isImport } from './built-in.js'
import { SHAPES_NOT_RDF } from './messages.js'

/** The union of users' shapes, and of the local files that they import. Each source keeps its own blank nodes. */
export async function readShapes(sources: readonly (string | readonly Statement[])[]): Promise<Statement[]> {
  const graphs: (readonly Statement[])[] = []
  const seen = new Set<string>()
  const addFile = async (path: string): Promise<void> => {
    if (seen.has(resolve(path))) return
    seen.add(resolve(path))
    const statements = await readShapesFile(path, `shapes${graphs.length}b`)
    graphs.push(statements.filter((statement) => !isLocalImport(statement)))
    for (const { object } of statements.filter(isLocalImport)) await addFile(fileURLToPath(object.value))
  }
  for (const source of sources) {
    if (typeof source === 'string') await addFile(source)
    else graphs.push(source.map((statement) => inScope(statement, `shapes${graphs.length}g`)))
  }
  return graphs.flat()
}

const isLocalImport = (statement: Statement): boolean =>
  isImport(statement) && statement.object.value.startsWith('file:///')

async function readShapesFile(file: string, scope: string): Promise<Statement[]> {
  const source = await fileSource(file)
  const format = await detectFormat(source)
  if (!format.rdf) throw new DckitError(SHAPES_NOT_RDF, { format: format.name }, { file })
  const statements: Statement[] = []
  const settings = { file, scope, format: format.name, documentIri: pathToFileURL(file).href }
  for await (const { records, diagnostics } of readBatches(source, settings)) {
    // An unreadable statement is fatal in shapes, unlike in data: the lost rule would let everything pass.
    const fault = diagnostics.find(({ problem }) => problem.severity === 'violation')
    if (fault !== undefined) throw new DckitError(fault.problem, fault.params, fault.place)
    for (const record of records) for (const statement of record.statements) statements.push(statement)
  }
  return statements
}

function inScope({ subject, predicate, object, graph, origin, line, column }: Statement, scope: string): Statement {
  const scoped = <T extends Term>(term: T) => (term.termType === 'BlankNode' ? blankNode(scope + term.value) : term)
  return new Statement(scoped(subject), predicate, scoped(object), graph, origin, line, column)
}
