import { type PlainTable, writeRows } from '../formats/plain-table.js'
import {
  LISTS_SHEET,
  type StyledCell,
  type StyledSheet,
  styledWorkbook,
} from '../formats/tables/xlsx/styled-workbook.js'
import { ELEMENTS } from '../vocabulary/ontology.js'
import { shortName } from '../model/namespaces.js'
import type { Language } from '../support/message.js'
import { ANSWER_WORDS, COLUMN_NAMES, KIND_NAMES, SEVERITY_NAMES } from '../transforms/decide/messages.js'
import { type ColumnName, COLUMNS, type DecisionRow } from '../transforms/decide/row.js'
import type { Sheet } from '../transforms/decide/sheet.js'
import { HEADER_NOTES, HELP, SHEET_NAMES } from './messages.js'

export type SheetFormat = 'xlsx' | 'csv' | 'tsv'

const WIDTHS: Record<ColumnName, number> = {
  kind: 11,
  field: 16,
  value: 26,
  records: 11,
  why: 48,
  proposal: 30,
  answer: 32,
  where: 30,
  severity: 12,
  rule: 22,
  example: 48,
}
const OWN_WIDTH = 24
/** Each row's drop-down has its own proposal, and Excel grows slow with many thousands of them. */
const ROWS_WITH_CHOICES = 3000

/** The rows as a file, with what the user had added to the sheet. */
export async function writeSheet(
  rows: readonly DecisionRow[],
  { ownColumns, remarks, others }: Omit<Sheet, 'rows'>,
  format: SheetFormat,
  language: Language,
): Promise<Uint8Array> {
  const own = (notes: DecisionRow['notes']): string[] => ownColumns.map((name) => notes?.[name] ?? '')
  const header = [...COLUMNS.map((name) => COLUMN_NAMES[name][language]), ...ownColumns]
  const body = [
    ...rows.map((row) => [...COLUMNS.map((name) => cellOf(row, name, language)), ...own(row.notes)]),
    ...remarks.map((notes) => [...COLUMNS.map(() => ''), ...own(notes)]),
  ]
  if (format !== 'xlsx') return writeRows([header, ...body.map((cells) => cells.map(String))], format)

  const answer = COLUMNS.indexOf('answer')
  const titles = header.map((value, index): StyledCell => {
    const name = COLUMNS[index]
    return { value, look: name === 'answer' ? 'marked-header' : 'header', note: name && HEADER_NOTES[name][language] }
  })
  const offering = body.map((cells: (string | number | StyledCell)[], index) => {
    const row = index < ROWS_WITH_CHOICES ? rows[index] : undefined
    return row === undefined
      ? cells
      : cells.with(answer, { value: cells[answer] as string, choices: offered(row, language) })
  })
  const decisions: StyledSheet = {
    name: SHEET_NAMES.decisions[language],
    rows: [titles, ...offering],
    columns: header.map((_, index) => ({
      width: WIDTHS[COLUMNS[index]!] ?? OWN_WIDTH,
      look: index === answer ? 'marked' : 'wrapped',
    })),
    header: true,
    filter: true,
  }
  return styledWorkbook([decisions, helpSheet(language), ...others.filter(isUsers).map(copyOf)])
}

function cellOf(row: DecisionRow, name: ColumnName, language: Language): string | number {
  if (name === 'kind') return KIND_NAMES[row.kind][language]
  if (name === 'severity') return row.severity === undefined ? '' : SEVERITY_NAMES[row.severity][language]
  return name === 'answer' || name === 'proposal' ? inLanguage(row[name] ?? '', language) : (row[name] ?? '')
}

const inLanguage = (answer: string, language: Language): string =>
  answer === 'keep' || answer === 'drop' ? ANSWER_WORDS[answer][language] : answer

function offered({ kind, proposal, choices }: DecisionRow, language: Language): string[] {
  const listed = choices ?? (kind === 'column' ? ELEMENTS.map(shortName) : [])
  const all = [proposal ?? [], listed, 'keep', kind === 'missing' ? [] : 'drop'].flat()
  return [...new Set(all)].map((answer) => inLanguage(answer, language))
}

/** The texts have a space inside their braces, so as not to be taken for parameters. */
const withBraces = (text: string): string => text.replace(/\{ (\w+) \}/g, '{$1}')

function helpSheet(language: Language): StyledSheet {
  const rows = Object.values(HELP).map(({ topic, text }) => [
    { value: topic[language], look: 'header' } as const,
    withBraces(text[language]),
  ])
  return { name: SHEET_NAMES.help[language], rows, columns: [{ width: 26 }, { width: 110, look: 'wrapped' }] }
}

function isUsers({ sheet, rows, hidden }: PlainTable): boolean {
  const isHelp = Object.values(HELP.start.topic).includes(rows[0]?.cells[0] ?? '')
  return !(isHelp && Object.values(SHEET_NAMES.help).includes(sheet!)) && !(hidden && sheet!.startsWith(LISTS_SHEET))
}

function copyOf({ sheet, rows, hidden }: PlainTable): StyledSheet {
  const cells: string[][] = Array.from({ length: rows.at(-1)?.row ?? 0 }, () => [])
  for (const row of rows) cells[row.row - 1] = Array.from(row.cells, (cell) => cell ?? '')
  const taken = [LISTS_SHEET, ...Object.values(SHEET_NAMES).flatMap(Object.values)].map((name) => name.toLowerCase())
  return { name: taken.includes(sheet!.toLowerCase()) ? `${sheet} (2)` : sheet!, rows: cells, hidden }
}
