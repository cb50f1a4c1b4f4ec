import type { Source } from '../../formats/format.js'
import { type PlainTable, readTables } from '../../formats/plain-table.js'
import { unguard } from '../../formats/tables/csv/guard.js'
import { isFilled, type Row } from '../../formats/tables/row.js'
import { DckitError } from '../../model/error.js'
import { columnLetters, type Place } from '../../model/place.js'
import { abbreviate, inEachLanguage, type Translations } from '../../support/message.js'
import { nameKey } from '../../vocabulary/name-tables.js'
import * as messages from './messages.js'
import { type ColumnName, COLUMNS, type DecisionRow, KINDS } from './row.js'

/** A row, and where its cells are. */
export interface SheetRow {
  readonly row: DecisionRow
  cell(column: ColumnName): Place
}

/** A decisions sheet as it was read, with all that the user has added to it. */
export interface Sheet {
  readonly rows: readonly SheetRow[]
  /** The headers of the user's own columns. */
  readonly ownColumns: readonly string[]
  /** Rows with text in those columns alone. */
  readonly remarks: readonly Record<string, string>[]
  /** The other sheets of the workbook. */
  readonly others: readonly PlainTable[]
}

/** Gives the key of the word that a cell holds, in any language. */
function wordReader<Key extends string>(words: Record<Key, Translations>): (cell: string) => Key | undefined {
  const entries = Object.entries<Translations>(words) as [Key, Translations][]
  const keys = new Map(entries.flatMap(([key, word]) => Object.values(word).map((text) => [nameKey(text), key])))
  return (cell) => keys.get(nameKey(cell))
}

const columnNamed = wordReader(messages.COLUMN_NAMES)
const kindNamed = wordReader(messages.KIND_NAMES)
const severityNamed = wordReader(messages.SEVERITY_NAMES)
const ACTIONS = new Map(
  (['keep', 'drop'] as const).flatMap((action) =>
    Object.values(messages.ANSWER_WORDS[action]).map((word) => [word, action] as const),
  ),
)

/** Whether an answer is the word `keep` or `drop`, in any language. */
export const actionOf = (answer: string): 'keep' | 'drop' | undefined => ACTIONS.get(answer.toLowerCase())

const clean = (cell: unknown): string => `${cell ?? ''}`.replace(/\r\n?/g, '\n').trim()

export async function readSheet(source: Source): Promise<Sheet> {
  const isHeader = ({ cells }: Row): boolean => {
    const names = cells.map(columnNamed)
    return names.includes('kind') && names.includes('answer')
  }
  const tables = await readTables(source, isHeader)
  const table = tables.find(({ rows }) => rows.some(isHeader))
  if (table === undefined) throw new DckitError(messages.NOT_A_SHEET, {}, { file: source.name })
  const start = table.rows.findIndex(isHeader)
  const header = table.rows[start]!
  const placeOf = ({ line, row }: Row, index: number): Place => ({
    file: source.name,
    line,
    row,
    ...(index >= 0 && { column: index + 1 }),
    ...(table.sheet !== undefined && { sheet: table.sheet }),
  })
  const names = header.cells.map(columnNamed)
  const repeated = names.findIndex((name, index) => name !== undefined && names.indexOf(name) < index)
  if (repeated !== -1) {
    throw new DckitError(messages.REPEATED_COLUMN, { name: header.cells[repeated]! }, placeOf(header, repeated))
  }
  const own = ownColumnsOf(table.rows.slice(start), names)
  const rows: SheetRow[] = []
  // A title above the header has no column, so it is kept in one of its own.
  const remarks = table.rows
    .slice(0, start)
    .map(({ cells }) => ({ '#': cells.filter(isFilled).join(' ') }) as Record<string, string>)
  for (const line of table.rows.slice(start + 1)) {
    const cells = table.sheet === undefined ? line.cells.map(unguard) : line.cells
    const notes = Object.fromEntries(
      own.flatMap(([index, name]) => (isFilled(cells[index]) ? [[name, cells[index]]] : [])),
    )
    const given = Object.fromEntries(COLUMNS.map((name) => [name, cells[names.indexOf(name)]]))
    const cell = (name: ColumnName): Place => placeOf(line, names.indexOf(name))
    if (Object.values(given).some(isFilled)) rows.push({ row: tidy({ ...given, notes }, cell), cell })
    else remarks.push(notes)
  }
  const ownColumns = [...new Set([...own.map(([, name]) => name), ...(start > 0 ? ['#'] : [])])]
  return { rows, ownColumns, remarks, others: tables.filter((other) => other !== table) }
}

/** The sheet that a program's rows would make: the first is on line 2. */
export function sheetOf(given: readonly DecisionRow[]): Sheet {
  const rows = given.map((row, index) => {
    const line = index + 2
    const cell = (name: ColumnName): Place => ({
      file: '<decisions>',
      line,
      row: line,
      column: COLUMNS.indexOf(name) + 1,
    })
    return { row: tidy(row, cell), cell }
  })
  return {
    rows,
    ownColumns: [...new Set(rows.flatMap(({ row }) => Object.keys(row.notes ?? {})))],
    remarks: [],
    others: [],
  }
}

/** The index of each further column, and a header that no other has. */
function ownColumnsOf(rows: readonly Row[], names: readonly (ColumnName | undefined)[]): [number, string][] {
  const own = new Map<string, number>()
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  for (let index = 0; index < width; index++) {
    if (names[index] !== undefined || !rows.some(({ cells }) => isFilled(cells[index]))) continue
    const header = clean(rows[0]!.cells[index])
    own.set(header === '' || own.has(header) ? `${header} (${columnLetters(index + 1)})`.trim() : header, index)
  }
  return Array.from(own, ([name, index]) => [index, name])
}

/** A row with trimmed cells, no empty member, and its words in English. */
function tidy(given: Partial<Record<keyof DecisionRow, unknown>>, cell: SheetRow['cell']): DecisionRow {
  const kind = kindNamed(clean(given.kind))
  if (kind === undefined) {
    const kinds = inEachLanguage((language) => KINDS.map((one) => messages.KIND_NAMES[one][language]).join(', '))
    throw new DckitError(messages.UNKNOWN_KIND, { kind: abbreviate(clean(given.kind)), kinds }, cell('kind'))
  }
  const row: DecisionRow = { kind }
  for (const name of ['field', 'value', 'rule', 'where', 'answer', 'proposal', 'why', 'example'] as const) {
    const text = clean(given[name])
    if (text !== '') row[name] = name === 'answer' || name === 'proposal' ? (actionOf(text) ?? text) : text
  }
  const severity = severityNamed(clean(given.severity))
  if (severity !== undefined) row.severity = severity
  if (/^\d+$/.test(clean(given.records))) row.records = Number(given.records)
  if (Array.isArray(given.choices)) row.choices = given.choices.map(String)
  const notes = Object.entries(given.notes ?? {})
  if (notes.length > 0) row.notes = Object.fromEntries(notes.map(([name, text]) => [name, `${text ?? ''}`]))
  return row
}
