import { tableWriter } from '../writer.js'
import { BYTE_ORDER_MARK, encodeCell, joinCells } from './lines.js'

export const writer = tableWriter({
  cellLength: Infinity,
  encodeCell,
  async write(sink, columns, batches, format) {
    const headers = columns.map(({ header }) => encodeCell(header, format))
    await sink.write(BYTE_ORDER_MARK + joinCells(headers.length > 0 ? headers : ['@id'], format))
    for (const rows of batches) await sink.write(rows.map((cells) => joinCells(cells, format)).join(''))
  },
})
