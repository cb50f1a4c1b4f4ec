import { Buffer, isUtf8 } from '#platform/buffer'
import type { ReadSettings } from '../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../model/record.js'
import type { Chunk, Reader, Source } from '../format.js'
import { asBuffer, utf8Text } from '../text/utf8.js'
import { Converter } from './converter.js'
import { loadCrosswalk } from './crosswalk-file.js'
import type { CrosswalkRow } from './crosswalk.js'
import { checkEncoding, MarcDecoder } from './encoding.js'
import { chunkRecords } from './iso2709-chunker.js'
import { parseRecord } from './iso2709.js'

interface State {
  /** The position of the first record in its file. */
  readonly first: number
  readonly lengths: readonly number[]
  /** Set if the bytes were not UTF-8, as a chunk must be, and were encoded as one character per byte. */
  readonly wrapped: boolean
  readonly crosswalk: readonly CrosswalkRow[] | undefined
}

export const reader: Reader<State> = { read, parse }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Chunk<State>> {
  checkEncoding(settings.encoding)
  const crosswalk = await loadCrosswalk(settings.crosswalk)
  let first = 1
  for await (const records of chunkRecords(source.blocks(), settings.file)) {
    const bytes = Buffer.concat(records)
    const wrapped = !isUtf8(bytes)
    const state = { first, lengths: records.map(({ length }) => length), wrapped, crosswalk }
    yield { bytes: wrapped ? Buffer.from(bytes.toString('latin1')) : bytes, state }
    first += records.length
  }
}

function parse({ bytes, state }: Chunk<State>, settings: ReadSettings): Batch {
  const all = state.wrapped ? Buffer.from(utf8Text(bytes), 'latin1') : asBuffer(bytes)
  let start = 0
  const records = state.lengths.map((length) => all.subarray(start, (start += length)))
  const batch = emptyBatch()
  const converter = new Converter(state.crosswalk, settings, batch)
  const decoder = new MarcDecoder(records, settings.encoding)
  for (const [index, record] of records.entries()) {
    const place = { file: settings.file, record: state.first + index }
    const parsed = parseRecord(record, place, decoder, (diagnostic) => batch.diagnostics.push(diagnostic))
    if (parsed !== undefined) converter.add(parsed)
  }
  return batch
}
