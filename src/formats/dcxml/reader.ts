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

/** Reads qdc, oai_dc and dspace, which it distinguishes by content. */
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
      // Output lags one block behind, so that the final chunk can be recognised as final.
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
  // If no record could be read, fail the run, so that it does not overwrite an earlier output.
  if (chunk.state.alone && records.firstFault !== undefined && !givesRecords(batch)) throw records.firstFault
  return batch
}
