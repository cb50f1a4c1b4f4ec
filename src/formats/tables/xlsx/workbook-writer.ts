import { Zip, ZipDeflate } from 'fflate'
import { Buffer } from '#platform/buffer'
import { DckitError } from '../../../model/error.js'
import type { Sink } from '../../../model/output.js'
import { columnLetters } from '../../../model/place.js'
import { escapeText } from '../../xml/escape.js'
import { EXCEL_COLUMNS, EXCEL_ROWS } from './limits.js'
import { TOO_MANY_COLUMNS } from './messages.js'

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

// The style with number format 49 (Text), so that Excel also leaves later input as typed.
const TEXT_STYLE = 1
const HEADER_STYLE = 2
const STYLES =
  `<styleSheet xmlns="${MAIN}">` +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
  '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
const SHEET_END = '</sheetData></worksheet>'

/** Text for a cell. What XML cannot hold, and text that looks like an escape, is written as `_xHHHH_`. */
export function encodeCell(text: string): string {
  // eslint-disable-next-line no-control-regex -- these are the characters to escape
  const needsEscape = /_(?=x[0-9A-Fa-f]{4}_)|[\u0000-\u0008\u000b-\u001f\ufffe\uffff]/g
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  return escapeText(text.replace(needsEscape, (character) => `_x${hex(character)}_`))
}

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
    for (const [name, xml] of Object.entries(otherParts(this.sheets))) {
      this.startPart(name).push(Buffer.from(XML + xml), true)
    }
    this.zip.end()
    await this.flush()
  }

  private startSheet(): ZipDeflate {
    const columns = this.headers.map((header, index) => {
      const width = Math.min(Math.max(header.length, this.lengths[index] ?? 0, 10), 60) + 2
      return `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${TEXT_STYLE}" customWidth="1"/>`
    })
    const widths = columns.length === 0 ? '' : `<cols>${columns.join('')}</cols>`
    this.row = 0
    const header = this.rowXml(this.headers.map(encodeCell), HEADER_STYLE)
    const sheet = this.startPart(`xl/worksheets/sheet${++this.sheets}.xml`)
    sheet.push(Buffer.from(`${XML}<worksheet xmlns="${MAIN}">${FROZEN_HEADER}${widths}<sheetData>${header}`))
    return sheet
  }

  private rowXml(cells: readonly string[], style: number): string {
    const row = ++this.row
    let xml = `<row r="${row}">`
    for (const [index, cell] of cells.entries()) {
      if (cell === '') continue
      const letters = (this.letters[index] ??= columnLetters(index + 1))
      xml += `<c r="${letters}${row}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${cell}</t></is></c>`
    }
    return `${xml}</row>`
  }

  private startPart(name: string): ZipDeflate {
    const part = new ZipDeflate(name, { level: 3 })
    // Zip dates are in local time, so this gives the same bytes in every time zone.
    part.mtime = new Date(2000, 0, 1, 12)
    this.zip.add(part)
    return part
  }

  private async flush(): Promise<void> {
    for (const bytes of this.packed.splice(0)) await this.sink.write(bytes)
  }
}

function otherParts(sheets: number): Record<string, string> {
  const each = (xml: (sheet: number) => string): string =>
    Array.from({ length: sheets }, (_, index) => xml(index + 1)).join('')
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${CONTENT_TYPE}.${type}+xml"/>`
  const relationship = (id: number, type: string, part: string): string =>
    `<Relationship Id="rId${id}" Type="${RELATIONSHIPS}/${type}" Target="${part}.xml"/>`
  const relationships = (xml: string): string =>
    `<Relationships xmlns="${PACKAGE}/relationships">${xml}</Relationships>`
  const sheetList = each((n) => `<sheet name="Records${n > 1 ? ` ${n}` : ''}" sheetId="${n}" r:id="rId${n}"/>`)
  return {
    '[Content_Types].xml':
      `<Types xmlns="${PACKAGE}/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      override('workbook', 'sheet.main') +
      override('styles', 'styles') +
      each((n) => override(`worksheets/sheet${n}`, 'worksheet')) +
      '</Types>',
    '_rels/.rels': relationships(relationship(1, 'officeDocument', 'xl/workbook')),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${sheetList}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(
      each((n) => relationship(n, 'worksheet', `worksheets/sheet${n}`)) + relationship(sheets + 1, 'styles', 'styles'),
    ),
    'xl/styles.xml': STYLES,
  }
}
