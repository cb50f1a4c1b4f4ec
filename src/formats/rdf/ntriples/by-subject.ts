import { Buffer } from '#platform/buffer'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { DcRecord } from '../../../model/record.js'
import type { Statement } from '../../../model/statement.js'
import { StatementList } from '../../../model/statement-list.js'
import { isBareRemark } from '../../../records/supporting.js'
import { type Chunk, CHUNK_BYTES, type Source } from '../../format.js'
import { decode } from '../../text/decode.js'
import { LF } from '../../text/utf8.js'
import { chunkLines } from './chunker.js'
import { LineIndex } from './line-index.js'

/** The state of a chunk whose lines come from all over the file. */
export interface Gathered {
  /** The number of each line. */
  readonly lines: number[]
  /** How many lines each record has. */
  readonly sizes: number[]
}

/** Holds the file's bytes, and gives its lines again record by record. That is far less work than indexing a graph. */
export async function readBySubject(
  source: Source,
  settings: ReadSettings,
): Promise<Iterable<Chunk<Gathered>> | undefined> {
  const index = new LineIndex()
  let isClean = true
  for await (const { bytes } of chunkLines(
    decode(source, settings, () => (isClean = false)),
    settings.file,
  )) {
    if (!isClean || !index.add(bytes)) return undefined
  }
  return isClean && index.isDivided ? { [Symbol.iterator]: () => chunksOf(index) } : undefined
}

function* chunksOf(index: LineIndex): Generator<Chunk<Gathered>> {
  let state: Gathered = { lines: [], sizes: [] }
  let length = 0
  const chunk = (): Chunk<Gathered> => {
    const bytes = Buffer.allocUnsafeSlow(length)
    let at = 0
    for (const line of state.lines) {
      at += index.copy(line, bytes, at)
      bytes[at++] = LF
    }
    return { bytes, state }
  }
  for (const record of index.records()) {
    if (length >= CHUNK_BYTES) {
      yield chunk()
      ;[state, length] = [{ lines: [], sizes: [] }, 0]
    }
    state.sizes.push(record.length)
    for (const line of record) {
      state.lines.push(line)
      length += index.lengthOf(line) + 1
    }
  }
  yield chunk()
}

/** The records that the whole graph would give. Undefined if the lines do not hold what they seemed to. */
export function gatheredRecords(statements: readonly Statement[], { lines, sizes }: Gathered): DcRecord[] | undefined {
  if (statements.length !== lines.length) return undefined
  const records: DcRecord[] = []
  let at = 0
  for (const size of sizes) {
    const { subject, origin, line } = statements[at]!
    const distinct = new StatementList()
    let nested: Set<string> | undefined
    for (const end = at + size; at < end; at++) {
      const statement = statements[at]!
      if (statement.subject.value === subject.value) statement.subject = subject
      else if (!nested?.has(statement.subject.value)) return undefined
      if (statement.object.termType === 'BlankNode') (nested ??= new Set()).add(statement.object.value)
      distinct.add(statement)
    }
    // Whether that is a record depends on whether anything links to it.
    if (isBareRemark(distinct.statements)) return undefined
    records.push({
      subject,
      statements: distinct.statements,
      place: { file: origin.file, line },
      sharesBlankNodes: false,
    })
  }
  return records
}
