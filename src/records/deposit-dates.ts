import { DC, DCTERMS, localTermName } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { memoize } from '../support/memo.js'

// DSpace stamps each item with the times at which it was deposited and made available. In simple Dublin Core they
// become plain dates, ahead of the date of publication.

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/
/** In a decisions sheet, it stands for every time of deposit in a plain date. */
export const TIMESTAMP_FORM = 'YYYY-MM-DDThh:mm:ssZ'
const TIMESTAMP_LENGTH = TIMESTAMP_FORM.length
/** Other systems write a day of publication as its midnight, in some zone. */
const ON_THE_HOUR = /:00:00Z$/
const HANDLE = /\/handle\/|\/\/hdl\.handle\.net\//
const NONE: readonly Statement[] = []

const KINDS = new Map<string, 'plain' | 'available' | 'named'>([
  [DC + 'date', 'plain'],
  [DCTERMS + 'date', 'plain'],
  [DCTERMS + 'available', 'available'],
  [DCTERMS + 'issued', 'named'],
  [DCTERMS + 'created', 'named'],
])

const isAccession = memoize((iri) => /^date\.(?:accessioned|updated)$/i.test(localTermName(iri) ?? ''))

const isTimestamp = (text: string): boolean => text.length === TIMESTAMP_LENGTH && TIMESTAMP.test(text)

/** Whether a statement says when the work itself was published or made. */
export function isPublicationDate({ predicate, object }: Statement): boolean {
  const kind = KINDS.get(predicate.value)
  if (kind !== 'plain') return kind === 'named'
  return /^(?!info:).*\d{4}/.test(object.value) && !isTimestamp(object.value)
}

/** The statements that say when the repository took a record in. They are told by their values as these were read. */
export function depositDates({ subject, statements, header }: DcRecord): readonly Statement[] {
  let found: Statement[] | undefined
  let hasOwnDate: boolean | undefined
  for (const statement of statements) {
    const { predicate, object } = statement.original ?? statement
    if (!mayBeDate(object.value)) continue
    const kind = KINDS.get(predicate.value)
    if (kind === undefined ? !isAccession(predicate.value) : kind === 'named' || !isTimestamp(object.value)) continue
    if (kind === 'plain' && !(hasOwnDate ??= statements.some((one) => isPublicationDate(one.original ?? one)))) {
      const fromRepository = header !== undefined || HANDLE.test(subject.value)
      if (!fromRepository || ON_THE_HOUR.test(object.value)) continue
    }
    ;(found ??= []).push(statement)
  }
  return found ?? NONE
}

/** Whether a statement is a time of deposit, still whole, that its property does not mark as such. */
export const isPlainDeposit = (statement: Statement, record: DcRecord): boolean =>
  isTimestamp(statement.object.value) &&
  KINDS.get(statement.predicate.value) === 'plain' &&
  depositDates(record).includes(statement)

/** A quick test, since every value of every record comes here. */
function mayBeDate(text: string): boolean {
  const first = text.charCodeAt(0)
  return first >= 0x30 && first <= 0x39
}

/** The deposit dates that their property does not mark as such, and that come before any date of publication. */
export function leadingDepositDates(record: DcRecord, deposits: readonly Statement[]): Statement[] {
  const plain = deposits.filter(({ predicate }) => KINDS.get(predicate.value) === 'plain')
  if (plain.length === 0) return plain
  const published = record.statements.findIndex(isPublicationDate)
  return plain.filter((deposit) => record.statements.indexOf(deposit) < published)
}

/** `dcterms:available` is a date in its own right, for which a profile may have rules. */
export const isAvailability = ({ predicate }: Statement): boolean => KINDS.get(predicate.value) === 'available'
