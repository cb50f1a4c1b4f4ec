import type { Diagnostic } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../model/record.js'
import type { Chunk, Reader, Source } from '../format.js'
import { decode } from '../text/decode.js'
import type { ChunkedElements } from '../xml/chunker.js'
import { parseChunk } from '../xml/parse-chunk.js'
import { readSupplements } from './archive-format.js'
import { DocumentReader } from './document.js'
import { givesRecords, XmlRecordReader } from './records.js'

interface State extends ChunkedElements {
  /** Set when the chunk holds all the records of its source. */
  readonly alone?: boolean
}

type Item = Batch | Chunk<State>

/** Serves qdc, oai_dc and dspace alike: the content tells them apart. */
export const reader: Reader<State> = { read, parse }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Item> {
  const diagnostics: Diagnostic[] = []
  const supplements = await readSupplements(source, settings, (diagnostic) => diagnostics.push(diagnostic))
  if (diagnostics.length > 0) yield { ...emptyBatch(), diagnostics }
  const document = new DocumentReader(settings, supplements)
  let withRecords = 0
  const drain = (): Item[] => {
    const items = document.drain()
    withRecords += items.filter(givesRecords).length
    return items.filter((item) => givesRecords(item) || (item as Batch).diagnostics.length > 0)
  }
  try {
    for await (const block of decode(source, settings, (found) => document.notify(found), { declaration: 'xml' })) {
      // What a block gave waits for the next, so that the last is known to be the last.
      yield* drain()
      document.chunker.write(block)
    }
    document.close()
  } catch (error) {
    yield* drain()
    throw error
  }
  for (const item of drain()) {
    yield withRecords === 1 && 'bytes' in item ? { ...item, state: { ...item.state, alone: true } } : item
  }
}

function parse(chunk: Chunk<State>, settings: ReadSettings): Batch {
  const records = new XmlRecordReader(settings)
  const { batch } = records
  for (const element of parseChunk(chunk, settings.file, (diagnostic) => batch.diagnostics.push(diagnostic))) {
    if (element instanceof DckitError) records.fail(element)
    else records.readRecord(element)
  }
  // A file of which nothing can be read is a run that failed, and must not replace an earlier output.
  if (chunk.state.alone && records.firstFault !== undefined && !givesRecords(batch)) throw records.firstFault
  return batch
}
