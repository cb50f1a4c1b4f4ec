import { Zip, ZipDeflate } from 'fflate'
import { Buffer } from '#platform/buffer'
import { DckitError } from '../../../model/error.js'
import type { Sink } from '../../../model/output.js'
import { columnLetters } from '../../../model/place.js'
import { EXCEL_COLUMNS, EXCEL_ROWS } from './limits.js'
import { TOO_MANY_COLUMNS } from './messages.js'
import {
  columnsXml,
  encodeCell,
  fittingWidth,
  FROZEN_HEADER,
  otherParts,
  PART_TIME,
  SHEET_START,
  styleOf,
  textCell,
} from './workbook-parts.js'

const TEXT_STYLE = styleOf('plain')
const HEADER_STYLE = styleOf('bold')
const SHEET_END = '</sheetData></worksheet>'

/** Streams a workbook of text cells. Rows that one sheet cannot hold go on to the next, under the same header. */
export class WorkbookWriter {
  private readonly packed: Uint8Array[] = []
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error
    this.packed.push(bytes)
  })
  private readonly letters: string[] = []
  private sheet: ZipDeflate
  private sheets = 0
  private row = 0

  /** @param lengths the longest text of each column */
  constructor(
    private readonly sink: Sink,
    private readonly headers: readonly string[],
    private readonly lengths: readonly number[],
    private readonly rowsPerSheet = EXCEL_ROWS,
  ) {
    if (headers.length > EXCEL_COLUMNS) {
      throw new DckitError(TOO_MANY_COLUMNS, { count: headers.length, limit: EXCEL_COLUMNS })
    }
    this.sheet = this.startSheet()
  }

  /** @param rows of cells from `encodeCell` */
  async add(rows: Iterable<readonly string[]>): Promise<void> {
    let xml = ''
    for (const cells of rows) {
      if (this.row === this.rowsPerSheet) {
        this.sheet.push(Buffer.from(xml + SHEET_END), true)
        this.sheet = this.startSheet()
        xml = ''
      }
      xml += this.rowXml(cells, TEXT_STYLE)
    }
    this.sheet.push(Buffer.from(xml))
    await this.flush()
  }

  async end(): Promise<void> {
    this.sheet.push(Buffer.from(SHEET_END), true)
    const sheets = Array.from({ length: this.sheets }, (_, index) => ({
      name: index === 0 ? 'Records' : `Records ${index + 1}`,
    }))
    for (const [name, xml] of Object.entries(otherParts(sheets))) {
      this.startPart(name).push(Buffer.from(xml), true)
    }
    this.zip.end()
    await this.flush()
  }

  private startSheet(): ZipDeflate {
    const widths = columnsXml(
      this.headers.map((header, index) => ({ width: fittingWidth(Math.max(header.length, this.lengths[index] ?? 0)) })),
    )
    this.row = 0
    const header = this.rowXml(this.headers.map(encodeCell), HEADER_STYLE)
    const sheet = this.startPart(`xl/worksheets/sheet${++this.sheets}.xml`)
    sheet.push(Buffer.from(`${SHEET_START}${FROZEN_HEADER}${widths}<sheetData>${header}`))
    return sheet
  }

  private rowXml(cells: readonly string[], style: number): string {
    const row = ++this.row
    let xml = `<row r="${row}">`
    for (const [index, cell] of cells.entries()) {
      if (cell === '') continue
      const letters = (this.letters[index] ??= columnLetters(index + 1))
      xml += textCell(letters + row, style, cell)
    }
    return `${xml}</row>`
  }

  private startPart(name: string): ZipDeflate {
    const part = new ZipDeflate(name, { level: 3 })
    part.mtime = PART_TIME
    this.zip.add(part)
    return part
  }

  private async flush(): Promise<void> {
    for (const bytes of this.packed.splice(0)) await this.sink.write(bytes)
  }
}
