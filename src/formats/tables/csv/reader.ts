import type { Notify } from '../../../model/diagnostic.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../../model/record.js'
import { type Chunk, CHUNK_BYTES, type Reader, type Source } from '../../format.js'
import { asBuffer } from '../../text/utf8.js'
import { Columns } from '../columns.js'
import { FormReader } from '../form-layout.js'
import { type RowLayout, explainLayout, findLayout, layoutFit } from '../layout.js'
import { readRowLayout } from '../row-layout.js'
import { type RowChunk, smallChunks } from './chunker.js'
import { openTable } from './open.js'
import { splitRows } from './split-rows.js'
import { wholeRecords } from './whole-records.js'

interface State {
  readonly layout: RowLayout
  readonly delimiter: string
  readonly line: number
  readonly row: number
}

/** Reads CSV and TSV. The delimiter is detected from the content, since file extensions are often wrong. */
export const reader: Reader<State> = { read, parse }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch | Chunk<State>> {
  const { file } = settings
  let batch = emptyBatch()
  const notify: Notify = (diagnostic) => batch.diagnostics.push(diagnostic)
  const columns = new Columns(settings)
  const { delimiter, sample, chunks, hiddenRows } = await openTable(
    source,
    settings,
    (rows) => layoutFit(rows, columns),
    notify,
  )
  const layout = findLayout(sample, columns)
  explainLayout(layout, sample, settings, notify)
  const form = layout.kind === 'form' ? new FormReader(layout, settings) : undefined
  const small = settings.smallBatches && form === undefined
  const sized = small ? inSmallChunks(chunks, delimiter) : chunks
  const leading = layout.kind === 'row' ? layout.leading : undefined
  for await (const { bytes, line, row: counted } of leading ? wholeRecords(sized, delimiter, leading) : sized) {
    const row = counted - hiddenRows
    form?.add(splitRows({ bytes, line, row }, delimiter, file, notify), batch)
    if (holdsAnything(batch)) {
      yield batch
      batch = emptyBatch()
    }
    if (layout.kind === 'row') yield { bytes, state: { layout, delimiter, line, row }, ownsBlock: !small }
  }
  form?.end(batch)
  if (holdsAnything(batch)) yield batch
}

async function* inSmallChunks(chunks: AsyncIterable<RowChunk>, delimiter: string): AsyncGenerator<RowChunk> {
  for await (const chunk of chunks) yield* smallChunks(chunk, delimiter, CHUNK_BYTES / 4)
}

const holdsAnything = ({ records, diagnostics }: Batch): boolean => records.length + diagnostics.length > 0

function parse({ bytes, state }: Chunk<State>, settings: ReadSettings): Batch {
  const { layout, delimiter, line, row } = state
  const batch = emptyBatch()
  const notify: Notify = (diagnostic) => batch.diagnostics.push(diagnostic)
  const rows = splitRows({ bytes: asBuffer(bytes), line, row }, delimiter, settings.file, notify)
  readRowLayout(rows, layout, settings, batch)
  return batch
}
