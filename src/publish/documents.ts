import { outputPrefixes, writeDocument } from '../formats/batches.js'
import type { WriteSettings } from '../formats/format.js'
import { findFormat } from '../formats/registry.js'
import type { Notify } from '../model/diagnostic.js'
import { DckitError } from '../model/error.js'
import type { DcRecord } from '../model/record.js'
import { Statement } from '../model/statement.js'
import { memoize } from '../support/memo.js'

/** An RDF or other machine-readable syntax in which records are published. */
export interface Syntax {
  readonly format: string
  readonly label: string
  readonly extension: string
  readonly mediaType: string
}

function syntax(format: string, label: string): Syntax {
  const { extensions, mediaType } = findFormat(format, 'writer')
  return { format, label, extension: extensions[0]!, mediaType }
}

export const TURTLE = syntax('turtle', 'Turtle')
export const JSON_LD = syntax('jsonld', 'JSON-LD')
export const OAI_DC = syntax('oai_dc', 'oai_dc XML')
const N_TRIPLES = syntax('ntriples', 'N-Triples')

export const RDF_SYNTAXES: readonly Syntax[] = [TURTLE, JSON_LD, syntax('rdfxml', 'RDF/XML'), N_TRIPLES]
export const RECORD_SYNTAXES: readonly Syntax[] = [...RDF_SYNTAXES, OAI_DC]
export const DUMP_SYNTAXES: readonly Syntax[] = [TURTLE, N_TRIPLES]

/**
 * Ignores warnings, which were reported at load time, but refuses to publish a document that would lose a statement.
 */
export const refuseLoss: Notify = ({ problem, params }) => {
  if (problem.severity === 'violation') throw new DckitError(problem, params)
}

const prefixesUnder = memoize((base) => outputPrefixes(base || undefined))

export function writeSettings({ format }: Syntax, base: string | undefined): WriteSettings {
  return { format, prefixes: prefixesUnder(base ?? '')!, base }
}

/**
 * One record and the declarations of its local qualifiers.
 * @throws {DckitError} when the syntax cannot express the record
 */
export function documentOf(record: DcRecord, syntax: Syntax, base: string | undefined): Promise<Buffer> {
  const declarations = (record.declarations ?? []).map((statement) => description([statement]))
  return writeDocument([inDefaultGraph(record), ...declarations], writeSettings(syntax, base), refuseLoss)
}

/** Wraps statements as a record for a writer. Its subject is that of the first statement. */
export function description(statements: readonly Statement[]): DcRecord {
  return { subject: statements[0]!.subject, statements, place: { file: '' }, auxiliary: true }
}

/** Named graphs are published as their union. */
export function inDefaultGraph(record: DcRecord): DcRecord {
  if (record.statements.every(({ graph }) => graph.termType === 'DefaultGraph')) return record
  const statements = record.statements.map(
    ({ subject, predicate, object }) => new Statement(subject, predicate, object),
  )
  return { ...record, statements }
}
