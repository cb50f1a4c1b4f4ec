import type { Diagnostic } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { type Batch, type DcRecord, emptyBatch } from '../../../model/record.js'
import type { Chunk, Parsed, Reader, Source } from '../../format.js'
import { decode } from '../../text/decode.js'
import { asBuffer } from '../../text/utf8.js'
import { type Bookmark, TurtleDocument } from './document.js'
import { stretches } from './stretches.js'

/** Serves Turtle and TriG. */
export const reader: Reader<Bookmark> = { read, parse }

/** Whole records of Turtle that declare nothing become chunks. The rest is read here, in order. */
async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch | Chunk<Bookmark>> {
  const diagnostics: Diagnostic[] = []
  const document = new TurtleDocument(settings)
  const { grouper } = document
  const batch = (records: DcRecord[]): Batch => {
    return { records, deleted: [], diagnostics: diagnostics.splice(0), prefixes: document.prefixes }
  }

  // A line end inside a long string is part of its value.
  const blocks = decode(source, settings, (diagnostic) => diagnostics.push(diagnostic), { keepLineEnds: true })
  let start: Bookmark | undefined
  let records: DcRecord[] = []
  try {
    for await (const { bytes, endsRecord, adds } of stretches(blocks)) {
      if (records.length > 0) yield batch(records.splice(0))
      if (start !== undefined && endsRecord && adds !== undefined) {
        if (diagnostics.length > 0) yield batch([])
        yield { bytes, state: start }
        start = { ...start, line: start.line + adds.lines, anonymousNodes: start.anonymousNodes + adds.anonymousNodes }
        document.moveTo(start)
      } else {
        document.write(bytes)
        start = endsRecord && settings.format === 'turtle' ? document.bookmark : undefined
        records = start === undefined ? grouper.take() : grouper.end()
      }
    }
    document.end()
  } catch (error) {
    yield batch(records.concat(grouper.end()))
    throw error
  }
  yield batch(records.concat(grouper.end()))
}

function parse({ bytes, state }: Chunk<Bookmark>, settings: ReadSettings): Parsed {
  const document = new TurtleDocument(settings)
  let fault: DckitError | undefined
  try {
    document.moveTo(state)
    document.write(asBuffer(bytes))
    document.end()
  } catch (error) {
    if (!(error instanceof DckitError)) throw error
    fault = error
  }
  return { ...emptyBatch(), records: document.grouper.end(), prefixes: document.prefixes, fault }
}
