import { existsSync, statSync } from '#platform/disk'
import { extensionOf } from '../formats/detect.js'
import type { Diagnostic } from '../model/diagnostic.js'
import { DckitError } from '../model/error.js'
import type { Place } from '../model/place.js'
import { SEVERITIES } from '../model/problem.js'
import { validating } from '../pipeline/api.js'
import { openDestination } from '../pipeline/io/destinations.js'
import { loadSheet } from '../pipeline/io/inputs.js'
import type { Destination, Input, ValidateOptions } from '../pipeline/options.js'
import { makePlan } from '../pipeline/plan.js'
import { type Result, Run } from '../pipeline/run.js'
import { toFinding } from '../reports/finding.js'
import { questionKey } from '../transforms/decide/decisions.js'
import { FieldNames } from '../transforms/decide/field-name.js'
import { COLUMNS, type DecisionRow } from '../transforms/decide/row.js'
import type { Sheet, SheetRow } from '../transforms/decide/sheet.js'
import { NOT_A_SHEET_FORMAT, SHEET_NAMES } from './messages.js'
import type { Question } from './question.js'
import { Tallies, TallyFilter } from './tallies.js'
import { type SheetFormat, writeSheet } from './write-sheet.js'

/** Questions that do not stand before conformance wait for a later review past this number. */
const MOST_OPTIONAL_ROWS = 20_000
const ABOUT_ANSWERS = /^(?:answer|decisions)-/

/** How records are read and checked, and how the sheet is written. It always fixes, and works on one thread. */
export interface ReviewOptions extends Omit<ValidateOptions, 'report' | 'reportFile' | 'all'> {
  /** Where the sheet goes. If that file exists, its answers are applied and kept. */
  output?: Destination
  /** Default: by the extension of `output`, else `xlsx`. */
  to?: 'xlsx' | 'csv' | 'tsv'
}

/** A decisions sheet, and how far its answers take the input. `findings` has only those about the answers. */
export interface ReviewResult extends Result {
  /** In the order of the sheet: answers that fail, then open questions by their worth, then the other answers. */
  rows: DecisionRow[]
  /** The records that have no violation, with the answers so far. */
  conforming: number
  /** How many answers stand between the input and conformance, as far as can be told before they are given. */
  needed: number
  /** Violations that no open question is about: answered with `keep`, or beyond what a row can do. */
  remaining: number
  /** Optional questions that were left out of a very long sheet. */
  deferred: number
  /** The sheet as a file. */
  bytes: Uint8Array
}

export async function review(
  input: Input | Input[],
  { output, to, onFinding, ...options }: ReviewOptions,
): Promise<ReviewResult> {
  const language = options.lang ?? 'en'
  const format = to ?? formatOf(output)
  const sheet = await earlierSheet(options.decisions, output)
  const sink = output === undefined ? undefined : await openDestination(output)
  try {
    const filter = new TallyFilter()
    const consumer = { filter, sheet: sheet.rows.length > 0 ? sheet : undefined }
    const run = new Run(
      input,
      { ...validating(options), decisions: undefined, reportFile: undefined, fix: true },
      consumer,
      async (...given) => {
        const plan = await makePlan(...given)
        filter.begin(
          () => new Tallies(plan.job.decisions?.rows ?? [], plan.tools.profile, language, plan.tools.vocabulary?.given),
        )
        return { ...plan, job: { ...plan.job, findings: false } }
      },
    )
    const result = await run.complete()
    const { tallies } = filter
    const notices = run.notices()
    const { rows, sources, needed, deferred } = arrange(sheet.rows, tallies.questions(notices), tallies)
    const bytes = await writeSheet(rows, sheet, format, language)
    await sink?.write(bytes)
    sink?.commit()

    // Rows have moved, so a finding has to name the cell of the new sheet.
    const lines = new Map(Array.from(sources, ([index, { cell }]) => [JSON.stringify(cell('answer')), index + 2]))
    const moved = ({ place }: Diagnostic): Place => {
      const line = lines.get(JSON.stringify(place))
      if (line === undefined) return place
      const file = typeof output === 'string' ? output : place.file
      return {
        file,
        line,
        row: line,
        column: COLUMNS.indexOf('answer') + 1,
        sheet: format === 'xlsx' ? SHEET_NAMES.decisions[language] : undefined,
      }
    }
    const findings = notices
      .filter(({ problem }) => ABOUT_ANSWERS.test(problem.code))
      .map((notice) => toFinding({ ...notice, place: moved(notice) }, language))
    const remaining = result.counts.violation - tallies.answerable
    if (onFinding !== undefined) findings.splice(0).forEach((finding) => onFinding(finding))
    return { ...result, findings, rows, conforming: tallies.conforming, needed, remaining, deferred, bytes }
  } finally {
    sink?.close()
  }
}

function formatOf(output: Destination | undefined): SheetFormat {
  if (typeof output !== 'string') return 'xlsx'
  const extension = output === '-' ? 'csv' : extensionOf(output)
  if (extension === 'xlsx' || extension === 'csv' || extension === 'tsv') return extension
  throw new DckitError(NOT_A_SHEET_FORMAT, {}, { file: output })
}

/** The sheet that is to be written over, joined with that of `decisions`. */
async function earlierSheet(decisions: ReviewOptions['decisions'], output: Destination | undefined): Promise<Sheet> {
  const exists = typeof output === 'string' && output !== decisions && existsSync(output) && statSync(output).size > 0
  const sheets: Sheet[] = []
  for (const source of [exists ? output : undefined, decisions])
    if (source !== undefined) sheets.push(await loadSheet(source))
  return {
    rows: sheets.flatMap(({ rows }) => rows),
    ownColumns: [...new Set(sheets.flatMap(({ ownColumns }) => ownColumns))],
    remarks: once(
      sheets.flatMap(({ remarks }) => remarks),
      JSON.stringify,
    ),
    others: once(
      sheets.flatMap(({ others }) => others),
      ({ sheet }) => sheet!,
    ),
  }
}

function once<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const keys = new Set<string>()
  return items.filter((item) => keys.size < keys.add(keyOf(item)).size)
}

interface Arranged extends Pick<ReviewResult, 'rows' | 'needed' | 'deferred'> {
  /** The earlier row that each position holds, if any. */
  sources: Map<number, SheetRow>
}

/** Joins the new questions with every earlier row in which the user has written. */
function arrange(earlier: readonly SheetRow[], drafted: readonly Question[], { matched, failing }: Tallies): Arranged {
  const names = new FieldNames()
  const keyOf = (row: DecisionRow): string => questionKey(row, names)
  const answered = once(
    [...earlier.entries()].filter(([, { row }]) => row.answer !== undefined),
    ([, { row }]) => JSON.stringify([keyOf(row), row.answer, row.notes]),
  )
  const settled = new Set(answered.map(([, { row }]) => keyOf(row)))
  const open = once(drafted.toSorted(byWorth), keyOf).filter((question) => !settled.has(keyOf(question)))
  const required = open.filter(({ kind, severity }) => kind === 'column' || severity === 'violation').length
  const asked = new Map(
    open.slice(0, required + MOST_OPTIONAL_ROWS).map((question) => [keyOf(question), tidy(question)]),
  )

  const annotated: DecisionRow[] = []
  for (const { row } of earlier) {
    if (row.answer !== undefined || row.notes === undefined) continue
    const question = asked.get(keyOf(row))
    if (question !== undefined && question.notes === undefined) question.notes = row.notes
    else if (JSON.stringify(question?.notes) !== JSON.stringify(row.notes)) annotated.push(row)
  }
  const rows: DecisionRow[] = []
  const sources = new Map<number, SheetRow>()
  const put = ([index, source]: [number, SheetRow]): void => {
    const { row } = source
    const isCounted = row.kind !== 'column' && row.kind !== 'duplicate'
    sources.set(rows.length, source)
    rows.push(isCounted ? { ...row, records: matched.get(index) ?? 0 } : row)
  }
  answered.filter(([index]) => failing.has(index)).forEach(put)
  for (const question of asked.values()) rows.push(question)
  answered.filter(([index]) => !failing.has(index)).forEach(put)
  for (const row of once(annotated, JSON.stringify)) rows.push(row)
  const needed = open.filter(({ severity }) => severity === 'violation').length + failing.size
  return { rows, sources, needed, deferred: open.length - asked.size }
}

/** Unread columns, then by severity and by the number of records. */
function byWorth(one: Question, other: Question): number {
  const rank = ({ kind, severity }: Question): number => (kind === 'column' ? -1 : SEVERITIES.indexOf(severity))
  return rank(one) - rank(other) || (one.kind === 'column' ? 0 : other.records - one.records)
}

const tidy = (question: Question): DecisionRow =>
  Object.fromEntries(
    Object.entries(question).filter(([, value]) => value !== undefined && value !== ''),
  ) as unknown as DecisionRow
