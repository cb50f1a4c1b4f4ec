import { Buffer } from '#platform/buffer'
import type { Notify } from '../../../model/diagnostic.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { Source } from '../../format.js'
import { decode } from '../../text/decode.js'
import { chunkRows, type RowChunk } from './chunker.js'
import { type Dialect, findDialect, type Fit, takeSepLine } from './delimiter.js'

export interface OpenTable extends Dialect {
  /** The whole file, from its first line. */
  readonly chunks: AsyncIterable<RowChunk>
  /** 1 after a `sep=` line, which a spreadsheet program does not show as a row. */
  readonly hiddenRows: number
}

/** Decodes a delimited file and finds its dialect. */
export async function openTable(
  source: Source,
  settings: Pick<ReadSettings, 'file' | 'encoding'>,
  fit: Fit,
  notify: Notify,
): Promise<OpenTable> {
  const blocks = decode(source, settings, notify)
  const { head, named } = takeSepLine((await blocks.next()).value ?? Buffer.alloc(0))
  const dialect = findDialect(head, fit, named)
  async function* fromStart(): AsyncGenerator<Buffer> {
    try {
      yield head
      yield* blocks
    } finally {
      await blocks.return(undefined)
    }
  }
  const chunks = chunkRows(fromStart(), dialect.delimiter, settings.file)
  return { ...dialect, chunks, hiddenRows: named === undefined ? 0 : 1 }
}
