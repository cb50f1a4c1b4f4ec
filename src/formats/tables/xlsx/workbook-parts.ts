import { escapeAttribute, escapeText } from '../../xml/escape.js'

// The XML that the streaming writer and the styled workbook share.

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

export const SHEET_START = `${XML}<worksheet xmlns="${MAIN}">`
export const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'

/** Zip dates are in local time, so this gives the same bytes in every time zone. */
export const PART_TIME = new Date(2000, 0, 1, 12)

// Number format 49 is Text, so that Excel also leaves later input as typed.
const TEXT = 49
const FILLS = ['FFD9E1F2', 'FFFFF2CC', 'FFFFD966']
const LOOKS = {
  plain: { format: TEXT, font: 0, fill: 0, wrap: false },
  bold: { format: TEXT, font: 1, fill: 0, wrap: false },
  wrapped: { format: TEXT, font: 0, fill: 0, wrap: true },
  number: { format: 0, font: 0, fill: 0, wrap: true },
  header: { format: TEXT, font: 1, fill: 2, wrap: true },
  marked: { format: TEXT, font: 0, fill: 3, wrap: true },
  'marked-header': { format: TEXT, font: 1, fill: 4, wrap: true },
}

/** How a cell looks. `marked` is yellow, for what the user has to fill in. All but `number` are text to Excel. */
export type Look = keyof typeof LOOKS

export const styleOf = (look: Look): number => Object.keys(LOOKS).indexOf(look) + 1

export const wrapsText = (look: Look): boolean => LOOKS[look].wrap

/** Text for a cell. What XML cannot hold, and text that looks like an escape, is written as `_xHHHH_`. */
export function encodeCell(text: string): string {
  // eslint-disable-next-line no-control-regex -- these are the characters to escape
  const needsEscape = /_(?=x[0-9A-Fa-f]{4}_)|[\u0000-\u0008\u000b-\u001f\ufffe\uffff]/g
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  return escapeText(text.replace(needsEscape, (character) => `_x${hex(character)}_`))
}

/** @param encoded from `encodeCell` */
export const textCell = (reference: string, style: number, encoded: string): string =>
  `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${encoded}</t></is></c>`

/** The width of a column whose longest text has this length. */
export const fittingWidth = (length: number): number => Math.min(Math.max(length, 10), 60) + 2

export function columnsXml(columns: readonly { width: number; look?: Look }[]): string {
  const each = columns.map(
    ({ width, look = 'plain' }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${styleOf(look)}" customWidth="1"/>`,
  )
  return each.length === 0 ? '' : `<cols>${each.join('')}</cols>`
}

export interface SheetEntry {
  readonly name: string
  readonly hidden?: boolean
  /** The range of its filter, such as `$A$1:$K$20`. */
  readonly filter?: string
}

/** Every part but the sheets themselves, which are `xl/worksheets/sheet1.xml` and so on. */
export function otherParts(sheets: readonly SheetEntry[]): Record<string, string> {
  const each = (xml: (number: number, sheet: SheetEntry) => string): string =>
    sheets.map((sheet, index) => xml(index + 1, sheet)).join('')
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${CONTENT_TYPE}.${type}+xml"/>`
  const relationship = (id: number, type: string, part: string): string =>
    `<Relationship Id="rId${id}" Type="${RELATIONSHIPS}/${type}" Target="${part}.xml"/>`
  const relationships = (xml: string): string =>
    `${XML}<Relationships xmlns="${PACKAGE}/relationships">${xml}</Relationships>`
  const sheetList = each(
    (n, { name, hidden }) =>
      `<sheet name="${escapeAttribute(name)}" sheetId="${n}"${hidden ? ' state="hidden"' : ''} r:id="rId${n}"/>`,
  )
  // Excel sorts a filtered range only if it has this name.
  const filters = each((n, { name, filter }) =>
    filter === undefined
      ? ''
      : `<definedName name="_xlnm._FilterDatabase" localSheetId="${n - 1}" hidden="1">${rangeIn(name, filter)}</definedName>`,
  )
  return {
    '[Content_Types].xml':
      `${XML}<Types xmlns="${PACKAGE}/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      override('workbook', 'sheet.main') +
      override('styles', 'styles') +
      each((n) => override(`worksheets/sheet${n}`, 'worksheet')) +
      '</Types>',
    '_rels/.rels': relationships(relationship(1, 'officeDocument', 'xl/workbook')),
    'xl/workbook.xml':
      `${XML}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>` +
      `<sheets>${sheetList}</sheets>${filters && `<definedNames>${filters}</definedNames>`}</workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(
      each((n) => relationship(n, 'worksheet', `worksheets/sheet${n}`)) +
        relationship(sheets.length + 1, 'styles', 'styles'),
    ),
    'xl/styles.xml': stylesXml(),
  }
}

/** A range of a sheet, as a formula in XML names it. */
export const rangeIn = (sheet: string, range: string): string => escapeText(`'${sheet.replaceAll("'", "''")}'!${range}`)

function stylesXml(): string {
  const font = '<sz val="11"/><name val="Calibri"/>'
  const fills = FILLS.map(
    (rgb) => `<fill><patternFill patternType="solid"><fgColor rgb="${rgb}"/></patternFill></fill>`,
  )
  // A fill hides the grid, so filled cells draw their own.
  const grid = ['left', 'right', 'top', 'bottom'].map(
    (side) => `<${side} style="thin"><color rgb="FFBFBFBF"/></${side}>`,
  )
  const looks = Object.values(LOOKS).map(
    ({ format, font, fill, wrap }) =>
      `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="${fill > 0 ? 1 : 0}" xfId="0" ` +
      'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
      `${wrap ? `<alignment${format === TEXT ? '' : ' horizontal="center"'} vertical="top" wrapText="1"/>` : ''}</xf>`,
  )
  return (
    `${XML}<styleSheet xmlns="${MAIN}"><fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>` +
    `<fills count="${fills.length + 2}"><fill><patternFill patternType="none"/></fill>` +
    `<fill><patternFill patternType="gray125"/></fill>${fills.join('')}</fills>` +
    `<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border><border>${grid.join('')}<diagonal/></border></borders>` +
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
    `<cellXfs count="${looks.length + 1}"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>${looks.join('')}</cellXfs>` +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
  )
}
