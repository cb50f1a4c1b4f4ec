import type { Diagnostic, Notify } from '../../../model/diagnostic.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../../model/record.js'
import type { Statement } from '../../../model/statement.js'
import type { Chunk, Parsed, Reader, Source } from '../../format.js'
import { decode } from '../../text/decode.js'
import { lineEnd, textPieces } from '../../text/pieces.js'
import { asBuffer } from '../../text/utf8.js'
import { StatementGrouper } from '../grouper.js'
import { type Gathered, gatheredRecords, readBySubject } from './by-subject.js'
import { chunkLines } from './chunker.js'
import { PlainLines } from './plain-lines.js'
import { readUnusualLine } from './unusual-line.js'

/** A longer line goes to the n3-based parser, which enforces the size limits. */
const LONGEST_PLAIN_TEXT = 1024 * 1024

/** The number of the first line, unless the lines were gathered. */
type State = { readonly line: number } | Gathered

/** Serves N-Triples and N-Quads. */
export const reader: Reader<State> = { read, readBySubject, parse }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch | Chunk<State>> {
  const diagnostics: Diagnostic[] = []
  const blocks = decode(source, settings, (diagnostic) => diagnostics.push(diagnostic))
  for await (const { bytes, line } of chunkLines(blocks, settings.file)) {
    if (diagnostics.length > 0) yield { ...emptyBatch(), diagnostics: diagnostics.splice(0) }
    yield { bytes, state: { line } }
  }
}

function parse({ bytes, state }: Chunk<State>, settings: ReadSettings): Parsed {
  const batch = emptyBatch()
  const notify: Notify = (diagnostic) => batch.diagnostics.push(diagnostic)
  if ('line' in state) {
    const grouper = new StatementGrouper()
    readLines(bytes, (index) => state.line + index, settings, grouper, notify)
    return { ...batch, records: grouper.end() }
  }
  const statements: Statement[] = []
  readLines(bytes, (index) => state.lines[index]!, settings, { add: (one) => statements.push(one) }, notify)
  const records = batch.diagnostics.length === 0 ? gatheredRecords(statements, state) : undefined
  return records === undefined ? { ...emptyBatch(), needsWholeGraph: true } : { ...batch, records }
}

/** @param numberOf gives a line's number in the file */
function readLines(
  bytes: Uint8Array,
  numberOf: (index: number) => number,
  settings: ReadSettings,
  statements: Pick<StatementGrouper, 'add'>,
  notify: Notify,
): void {
  const plain = new PlainLines(settings)
  let index = 0
  for (const text of textPieces(asBuffer(bytes), lineEnd)) {
    for (let start = 0; start < text.length;) {
      const line = numberOf(index++)
      const statement = text.length > LONGEST_PLAIN_TEXT ? undefined : plain.read(text, start, line)
      if (statement !== undefined) {
        statements.add(statement)
        start = plain.next
        continue
      }
      const feed = text.indexOf('\n', start)
      const end = feed === -1 ? text.length : feed
      for (const read of readUnusualLine(text.slice(start, end), line, settings, notify)) statements.add(read)
      start = end + 1
    }
  }
}
