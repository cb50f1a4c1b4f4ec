import type { Diagnostic, Notify } from '../../../model/diagnostic.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../../model/record.js'
import type { Chunk, Reader, Source } from '../../format.js'
import { decode } from '../../text/decode.js'
import { asBuffer, LF, utf8Text } from '../../text/utf8.js'
import { StatementGrouper } from '../grouper.js'
import { chunkLines } from './chunker.js'
import { PlainLines } from './plain-lines.js'
import { readUnusualLine } from './unusual-line.js'

/** Decode in pieces of this size: V8 allocates large strings on their own pages, which is many times slower. */
const TEXT_BYTES = 48 * 1024
/** A longer line goes to the n3-based parser, which enforces the size limits. */
const LONGEST_PLAIN_TEXT = 1024 * 1024

interface State {
  /** The number of the first line. */
  readonly line: number
}

/** Serves N-Triples and N-Quads. */
export const reader: Reader<State> = { read, parse }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch | Chunk<State>> {
  const diagnostics: Diagnostic[] = []
  const blocks = decode(source, settings, (diagnostic) => diagnostics.push(diagnostic))
  for await (const { bytes, line } of chunkLines(blocks, settings.file)) {
    if (diagnostics.length > 0) yield { ...emptyBatch(), diagnostics: diagnostics.splice(0) }
    yield { bytes, state: { line } }
  }
}

function parse({ bytes, state }: Chunk<State>, settings: ReadSettings): Batch {
  const plain = new PlainLines(settings)
  const grouper = new StatementGrouper()
  const diagnostics: Diagnostic[] = []
  const notify: Notify = (diagnostic) => diagnostics.push(diagnostic)
  let { line } = state
  for (const text of texts(asBuffer(bytes))) {
    for (let start = 0; start < text.length; line++) {
      const statement = text.length > LONGEST_PLAIN_TEXT ? undefined : plain.read(text, start, line)
      if (statement !== undefined) {
        grouper.add(statement)
        start = plain.next
        continue
      }
      const feed = text.indexOf('\n', start)
      const end = feed === -1 ? text.length : feed
      for (const read of readUnusualLine(text.slice(start, end), line, settings, notify)) grouper.add(read)
      start = end + 1
    }
  }
  return { records: grouper.end(), deleted: [], diagnostics }
}

function* texts(bytes: Buffer): Generator<string> {
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(LF, start + TEXT_BYTES) + 1 || bytes.length
    yield utf8Text(bytes.subarray(start, end))
    start = end
  }
}
