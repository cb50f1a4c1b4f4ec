import type { Notify } from '../../model/diagnostic.js'
import type { Problem } from '../../model/problem.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { fieldIn, isAddress, isHeader, isRegistered, isSetByDspace } from './fields.js'
import * as messages from './messages.js'
import { count, type FlatValue, flatValues, type Meanings, ownHeader } from './values.js'

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
/** The columns that tell DSpace what to do, and hold no metadata. */
const COMMANDS = ['collection', 'action', 'rowName']

/** A row of an export, as it goes back. */
export interface EditedItem {
  /** The text of each cell, by header. */
  readonly cells: Map<string, string>
  /** The headers of the cells that differ from the export. */
  readonly changed: Set<string>
}

/** DSpace's key for the item, if the record was read from an export. Up to DSpace 5 it is a number. */
export function itemId({ columns = [], cells }: DcRecord): string | undefined {
  const id = cells?.[columns.findIndex((header) => header.toLowerCase() === 'id')]?.trim() ?? ''
  const isKey = UUID.test(id) || (/^\d+$/.test(id) && columns.some((header) => header.toLowerCase() === 'collection'))
  return isKey && columns.some((header) => /^dc(?:terms)?\./i.test(header) || /^[a-z]+\.\w+\.\w/.test(header))
    ? id
    : undefined
}

/** A header whose case someone has changed, so that it no longer says which of DSpace's fields it was. */
export const alteredHeader = (columns: readonly string[]): string | undefined =>
  columns.find((header) => /^dc(?:terms)?\./i.test(header) && !/^dc(?:terms)?\.[a-z]/.test(header))

/** Whether cells are missing or in excess, so that an empty cell may not mean an empty field. */
export function isUneven({ columns, cells, place }: DcRecord): boolean {
  const isShort = place.sheet === undefined && cells!.length < columns!.length
  return isShort || cells!.slice(columns!.length).some((cell) => cell.trim() !== '')
}

export const splitCell = (cell: string): string[] =>
  cell
    .split('||')
    .map((part) => part.trim())
    .filter((part) => part !== '')

/** The space keeps a value's own last bar apart from the separator. */
export const joinValues = (texts: readonly string[]): string =>
  texts.reduce((cell, text) => (cell === '' ? text : `${cell}${cell.endsWith('|') ? ' ' : ''}||${text}`), '')

/**
 * Every value stays in its column, and a cell that nothing has changed keeps the values that it had.
 * @param corrected the record after `--fix` and `--decisions`
 */
export function editedItem(read: DcRecord, corrected: DcRecord, meanings: Meanings, notify: Notify): EditedItem {
  const before = exportedCells(read)
  const after = new Map<string, string[]>()
  const put = (header: string, text: string): void => void (after.get(header)?.push(text) ?? after.set(header, [text]))
  const known = new Set<Statement>(read.statements)
  for (const value of flatValues(corrected, read, notify)) {
    const { statement, source = '' } = value
    if (source.toLowerCase() === 'id' || COMMANDS.includes(source)) continue
    const isAdded = !known.has(statement.original ?? statement)
    const moves = isAdded ? !suits(source, value) : corrected.columns === undefined && meanings.hasMoved(value)
    const stays = before.has(source) && !moves
    const header = (stays ? source : ownHeader(value)) ?? (before.has(source) ? source : undefined)
    if (header === undefined) count(messages.NO_FIELD, statement, read, notify, value.source)
    else put(header, value.text + value.authority)
    if (header !== undefined && !before.has(header) && !isRegistered(fieldIn(header))) {
      count(messages.NOT_REGISTERED, statement, read, notify, fieldIn(header))
    }
  }
  const tell = (problem: Problem, field: string): void =>
    notify({ problem, params: { field, count: 1 }, once: field, place: read.place })
  const item: EditedItem = { cells: new Map(), changed: new Set() }
  // First, since what has been added to such a column goes to another.
  for (const [header, cell] of before) {
    if (!header.endsWith('[*]')) continue
    const [old, texts] = [splitCell(cell), after.get(header) ?? []]
    if (old.length > 0) tell(messages.ANY_LANGUAGE, header)
    if (!old.every((text) => texts.includes(text))) tell(messages.CHANGE_LEFT_OUT, header)
    else for (const text of texts) if (!old.includes(text)) put(fieldIn(header), text)
  }
  for (const header of new Set([...before.keys(), ...after.keys()])) {
    const [cell, texts] = [before.get(header) ?? '', after.get(header) ?? []]
    const isSame = COMMANDS.includes(header) || joinValues(splitCell(cell)) === joinValues(texts)
    if (header.endsWith('[*]')) continue
    if (isSetByDspace(header)) {
      if (cell !== '' || !isSame) tell(messages.SET_BY_DSPACE, fieldIn(header))
      continue
    }
    // A column that `--map` drops is one that dckit is not to look at, which is no reason to delete it.
    const isUnread = !isSame && cell !== '' && !wasRead(header, read)
    if (isUnread) tell(messages.DROPPED_COLUMN, header)
    item.cells.set(header, joinValues(isSame ? splitCell(cell) : isUnread ? [...splitCell(cell), ...texts] : texts))
    if (isUnread ? texts.length > 0 : !isSame || (header === 'action' && cell !== '')) item.changed.add(header)
  }
  return item
}

/** The cells under DSpace's headers. Those of a repeated header are joined, since DSpace refuses the repeat. */
function exportedCells({ columns, cells }: DcRecord): Map<string, string> {
  const exported = new Map<string, string>()
  for (const [index, header] of columns!.entries()) {
    if (!isHeader(header) && !COMMANDS.includes(header)) continue
    const cell = cells![index] ?? ''
    exported.set(header, joinValues([exported.get(header) ?? '', cell].filter((text) => text.trim() !== '')))
  }
  return exported
}

const wasRead = (header: string, { statements, columns }: DcRecord): boolean =>
  statements.some(({ column }) => columns![column - 1] === header)

/** `dc.rights.uri` means the same as `dc.rights` to dckit, but is no place for a phrase. */
const suits = (header: string, { text }: FlatValue): boolean => !fieldIn(header).endsWith('.uri') || isAddress(text)
