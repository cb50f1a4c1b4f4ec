/** A place in the input. All numbers start at 1. */
export interface Place {
  file: string
  /** The line of the file; in a workbook, the row. */
  line?: number
  /** In text, UTF-16 units from the start of the line; in a table, the number of the column. */
  column?: number
  sheet?: string
  /** The row that a spreadsheet program shows, which is less than `line` after a cell that holds line breaks. */
  row?: number
  /** The position of a MARC record in its file. */
  record?: number
  /** The column header or MARC tag. */
  field?: string
}

/** The part of a place that many statements share: one object for each file, column or MARC tag. */
export interface Origin {
  readonly file: string
  /** Says what a statement's `row` counts: nothing, spreadsheet rows, or MARC records. */
  readonly kind: 'text' | 'table' | 'marc'
  /** Set on text whose values have an order that means something. Those of a table or of MARC always do; RDF's never. */
  readonly ordered?: boolean
  readonly sheet?: string
  readonly field?: string
}

/** Zero stands for a number that is not known. */
export function placeAt(origin: Origin, line: number, column: number, row: number): Place {
  const place: Place = { file: origin.file }
  if (line > 0) place.line = line
  if (column > 0) place.column = column
  if (origin.sheet !== undefined) place.sheet = origin.sheet
  if (row > 0) place[origin.kind === 'marc' ? 'record' : 'row'] = row
  if (origin.field !== undefined) place.field = origin.field
  return place
}

/** The spreadsheet name of a column: 1 is A, 27 is AA. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26))
  return column > 26 ? columnLetters(Math.floor((column - 1) / 26)) + letter : letter
}

/** Formats a place so that editors can link it: `theses.csv:12:3 (C11)`, `books.mrc #4 (245)` or `feed.xml:80:5`. */
export function describePlace({ file, line, column, sheet, row, record, field }: Place): string {
  const position = line === undefined ? file : `${file}:${line}${column === undefined ? '' : `:${column}`}`
  if (record !== undefined) return `${position} #${record}${field === undefined ? '' : ` (${field})`}`
  if (row === undefined || column === undefined) return position
  return `${position} (${sheet === undefined ? '' : `${sheet}!`}${columnLetters(column)}${row})`
}
