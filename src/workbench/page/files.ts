import texts from '#locales/workbench'
import type { DecisionRow } from '../../index.js'
import type { Session } from './session.js'
import { counted, say } from './words.js'

/** A tab holds the files, and several times their size in results. */
export const MOST_MEGABYTES = 50
/** A larger table among the records is not read an extra time to see whether it is a decisions sheet. */
const LARGEST_UNASKED_SHEET = 2 ** 19
const TABLE = /\.(?:csv|tsv|xlsx)$/i
/** Time for the browser to start on a download before its data is let go. */
const DOWNLOAD_MS = 60_000

/** What to tell the user about the files just given. */
export interface Note {
  readonly text: () => string
  readonly refused?: boolean
}

/** Copies the files, since a browser refuses to read one that Excel has saved again since it was chosen. */
export async function takeIn(files: readonly File[], held: readonly File[], notes: Note[]): Promise<File[]> {
  const size = [...without(held, files), ...files].reduce((sum, file) => sum + file.size, 0)
  if (size > MOST_MEGABYTES * 2 ** 20) {
    const command = `dckit review "${files[0]!.name}" -o ${say(texts.names.decisions)}.xlsx`
    notes.push({ text: () => say(texts.files.tooLarge, { size: MOST_MEGABYTES, command }), refused: true })
    return []
  }
  const copies: File[] = []
  for (const file of files) {
    try {
      copies.push(new File([await file.arrayBuffer()], file.name))
    } catch {
      notes.push({ text: () => say(texts.files.unreadable, { name: file.name }), refused: true })
    }
  }
  return copies
}

const without = (held: readonly File[], added: readonly File[]): File[] =>
  held.filter(({ name }) => !added.some((file) => file.name === name))

/** Both lists as one. A file that is given again takes the place of its earlier version. */
export function joined(held: readonly File[], added: readonly File[], notes: Note[]): File[] {
  const kept = without(held, added)
  for (const file of held)
    if (!kept.includes(file)) notes.push({ text: () => say(texts.files.replaced, { name: file.name }) })
  return [...kept, ...added]
}

/** Takes records, and any decisions sheet that comes along with them. */
export async function addRecords(session: Session, files: readonly File[], notes: Note[]): Promise<void> {
  const records: File[] = []
  for (const file of await takeIn(files, session.setup.records, notes)) {
    const rows = TABLE.test(file.name) && file.size <= LARGEST_UNASKED_SHEET ? await session.tryAsSheet(file) : []
    if (rows.length > 0) addAnswers(session, file, rows, notes)
    else records.push(file)
  }
  if (records.length > 0) void session.configure({ records: joined(session.setup.records, records, notes) })
}

export async function addSheets(session: Session, files: readonly File[], notes: Note[]): Promise<void> {
  for (const file of await takeIn(files, [], notes)) {
    const rows = await session.run('readAnswers', file)
    if (rows === undefined) return
    addAnswers(session, file, rows, notes)
  }
}

function addAnswers(session: Session, { name }: File, rows: readonly DecisionRow[], notes: Note[]): void {
  const count = session.answers.conflictsWith(rows)
  if (count > 0 && !confirm(say(texts.files.conflicts, { name, count }))) return
  void session.addSheet(rows)
  const answers = rows.filter(({ answer }) => answer !== undefined).length
  notes.push({ text: () => `${name}: ${counted(answers, texts.files.answersRead)}` })
}

/** Saves the answers even when the check of the latest ones has been cancelled. */
export async function saveAnswers(session: Session): Promise<void> {
  const { answers, setup } = session
  const given = (): string => JSON.stringify(answers.written.map(({ answer }) => answer))
  const saved = given()
  const sheet = session.isCurrent
    ? session.review?.sheet
    : await session.run('writeAnswers', setup.language, answers.written)
  if (sheet === undefined) return
  download(sheet, sheet.name)
  answers.unsaved = given() !== saved
  session.onChange()
}

export function download(blob: Blob, name: string): void {
  // With no type of its own, some browsers would add .txt to the name.
  const href = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS)
}
