import { Buffer } from '#platform/buffer'
import type { Sink } from '../../model/output.js'
import { Spool } from '../../platform/spool.js'
import type { Assembler, Writer } from '../format.js'
import { utf8Text } from '../text/utf8.js'
import { type OutputColumn, ColumnOrder } from './output-columns.js'
import { RowWriter } from './row-writer.js'

/** The format-specific part of a table writer. */
export interface TableFile {
  /** The most characters that a cell holds. */
  readonly cellLength: number
  encodeCell(text: string, format: string): string
  /** @param batches rows of encoded cells, in the order of `columns` */
  write(sink: Sink, columns: readonly OutputColumn[], batches: Iterable<string[][]>, format: string): Promise<void>
}

// Row and cell separators within a part. They cannot occur in a cell: values with control characters become JSON.
const ROW_END = '\x1e'
const CELL_END = '\x1f'

/** The header is known only after the last record, so rows wait in a spool. */
export function tableWriter(file: TableFile): Writer<OutputColumn[]> {
  return {
    render(records, { base, format }, notify) {
      const rows = new RowWriter(base, file.cellLength, notify)
      let text = ''
      for (const record of records) {
        const cells = rows.row(record)
        if (cells.length > 0) text += cells.map((cell) => file.encodeCell(cell!, format)).join(CELL_END) + ROW_END
      }
      return { text, meta: rows.outputColumns.all }
    },
    assemble: (sink, { format }) => assembler(file, sink, format),
  }
}

function assembler(file: TableFile, sink: Sink, format: string): Assembler<OutputColumn[]> {
  const spool = new Spool()
  const order = new ColumnOrder()

  /** Each spooled block starts with its column keys, so that they need not be kept in memory. */
  function* batches(columns: readonly OutputColumn[]): Generator<string[][]> {
    for (const block of spool.blocks()) {
      const [keys, ...rows] = utf8Text(block).split(ROW_END).slice(0, -1)
      const indexes = new Map((JSON.parse(keys!) as string[]).map((key, index) => [key, index]))
      const sources = columns.map(({ key }) => indexes.get(key))
      yield rows.map((row) => {
        const cells = row.split(CELL_END)
        return sources.map((index) => (index === undefined ? '' : (cells[index] ?? '')))
      })
    }
  }

  return {
    async add({ bytes, meta = [] }) {
      order.add(meta)
      spool.add(Buffer.concat([Buffer.from(JSON.stringify(meta.map(({ key }) => key)) + ROW_END), bytes]))
    },
    async end() {
      const columns = order.list()
      await file.write(sink, columns, batches(columns), format)
    },
    close: () => spool.close(),
  }
}
