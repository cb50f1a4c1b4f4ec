import { join, resolve } from '#platform/path'
import { existsSync, fileURLToPath, pathToFileURL, readdirSync, statSync } from '#platform/disk'
import { readBatches } from '../formats/batches.js'
import { detectFormat } from '../formats/detect.js'
import { fileSource } from '../formats/file-source.js'
import { DckitError } from '../model/error.js'
import type { Prefixes } from '../model/namespaces.js'
import { Statement } from '../model/statement.js'
import { blankNode, type Term } from '../model/terms.js'
import { NO_SHAPE_FILES } from '../shacl/messages.js'
import { isImport } from './built-in.js'
import { SHAPES_NOT_RDF } from './messages.js'

type Sources = readonly (string | readonly Statement[])[]

export interface ShapeFiles {
  readonly statements: Statement[]
  /** Those that the files declare. Where two differ, the first counts. */
  readonly prefixes: Prefixes
}

/**
 * The union of users' shapes, and of the local files that they import. A folder stands for the RDF files in it and
 * below it. Each source keeps its own blank nodes.
 */
export async function readShapeFiles(sources: Sources): Promise<ShapeFiles> {
  const graphs: (readonly Statement[])[] = []
  let prefixes: Prefixes = {}
  const seen = new Set<string>()
  const addFile = async (path: string): Promise<void> => {
    if (seen.has(resolve(path))) return
    seen.add(resolve(path))
    const file = await readShapesFile(path, `shapes${graphs.length}b`)
    prefixes = { ...file.prefixes, ...prefixes }
    graphs.push(file.statements.filter((statement) => !isLocalImport(statement)))
    for (const { object } of file.statements.filter(isLocalImport)) await addFile(fileURLToPath(object.value))
  }
  for (const source of sources) {
    if (typeof source === 'string') for (const path of filesOf(source)) await addFile(path)
    else graphs.push(source.map((statement) => inScope(statement, `shapes${graphs.length}g`)))
  }
  return { statements: graphs.flat(), prefixes }
}

const RDF_FILE = /\.(?:ttl|shacl|n3|nt|nq|trig|rdf|owl|jsonld)(?:\.gz)?$/i

/** The files of shapes that a path stands for. */
export function filesOf(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path]
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' })
  const files = names.filter((name) => RDF_FILE.test(name) && !/(?:^|[\\/])(?:\.|__MACOSX)/.test(name))
  if (files.length === 0) throw new DckitError(NO_SHAPE_FILES, {}, { file: path })
  return files.sort().map((name) => join(path, name))
}

/** Published shapes often import a file on their author's disk. That is a missing import like any other. */
function isLocalImport(statement: Statement): boolean {
  const iri = statement.object.value
  return (
    isImport(statement) &&
    iri.startsWith('file:///') &&
    !/%2f|%(?![\da-f]{2})/i.test(iri) &&
    existsSync(fileURLToPath(iri))
  )
}

async function readShapesFile(file: string, scope: string): Promise<ShapeFiles> {
  const source = await fileSource(file)
  const format = await detectFormat(source)
  if (!format.rdf) throw new DckitError(SHAPES_NOT_RDF, { format: format.name }, { file })
  const statements: Statement[] = []
  let prefixes: Prefixes = {}
  const settings = { file, scope, format: format.name, documentIri: pathToFileURL(file).href }
  for await (const { records, diagnostics, prefixes: declared } of readBatches(source, settings)) {
    prefixes = declared ?? prefixes
    // An unreadable statement is fatal in shapes, unlike in data: the lost rule would let everything pass.
    const fault = diagnostics.find(({ problem }) => problem.severity === 'violation')
    if (fault !== undefined) throw new DckitError(fault.problem, fault.params, fault.place)
    for (const record of records) for (const statement of record.statements) statements.push(statement)
  }
  return { statements, prefixes }
}

function inScope({ subject, predicate, object, graph, origin, line, column }: Statement, scope: string): Statement {
  const scoped = <T extends Term>(term: T) => (term.termType === 'BlankNode' ? blankNode(scope + term.value) : term)
  return new Statement(scoped(subject), predicate, scoped(object), graph, origin, line, column)
}
