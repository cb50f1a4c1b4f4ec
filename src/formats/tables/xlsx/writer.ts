import { tableWriter } from '../writer.js'
import { EXCEL_CELL_LENGTH } from './limits.js'
import { encodeCell } from './workbook-parts.js'
import { WorkbookWriter } from './workbook-writer.js'

export const writer = tableWriter({
  cellLength: EXCEL_CELL_LENGTH,
  encodeCell,
  async write(sink, columns, batches) {
    const headers = columns.map(({ header }) => header)
    const lengths = columns.map(({ length }) => length)
    const workbook = new WorkbookWriter(sink, headers, lengths)
    for (const rows of batches) await workbook.add(rows)
    await workbook.end()
  },
})
