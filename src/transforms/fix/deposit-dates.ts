import type { Notify } from '../../model/diagnostic.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { termText } from '../../model/terms.js'
import { depositDates, isAvailability, isPublicationDate, leadingDepositDates } from '../../records/deposit-dates.js'
import { FIXED_DEPOSIT_DATE } from './messages.js'

/** The deposit dates that only their time of day tells from a date of publication, once they are dumbed down. */
export function depositsToKeep(record: DcRecord): readonly Statement[] {
  const deposits = depositDates(record)
  if (deposits.length === 0 || !record.statements.some(isPublicationDate)) return deposits
  // Beside a date of publication, `available` may be cut to a day. Dumb-down puts its time back.
  return deposits.filter((deposit) => !isAvailability(deposit))
}

/** Moves the date of publication ahead of the deposit dates, since readers take the first date for it. */
export function publicationDateFirst(record: DcRecord, deposits: readonly Statement[], notify: Notify): DcRecord {
  const [first] = leadingDepositDates(record, deposits)
  if (first === undefined) return record
  const published = record.statements.find(isPublicationDate)!
  const { value } = first.object
  notify({
    problem: FIXED_DEPOSIT_DATE,
    place: first.place,
    params: { value, date: published.object.value },
    focus: termText(record.subject),
    path: first.predicate.value,
    value,
  })
  const others = record.statements.filter((statement) => statement !== published)
  return { ...record, statements: others.toSpliced(others.indexOf(first), 0, published) }
}
