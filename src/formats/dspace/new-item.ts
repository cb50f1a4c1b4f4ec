import type { Notify } from '../../model/diagnostic.js'
import { localTermName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { depositDates, isAvailability } from '../../records/deposit-dates.js'
import { resolveName } from '../../vocabulary/names.js'
import { handleIn } from './collection.js'
import { fieldIn, isRegistered, isSetByDspace, isUsualHeader } from './fields.js'
import { DESCRIPTION_LEFT_OUT, NO_FIELD, NOT_REGISTERED, SET_BY_DSPACE } from './messages.js'
import { count, type FlatValue, flatValues, type Meanings, ownHeader } from './values.js'

/** A record as an item that DSpace does not have yet. */
export interface NewItem {
  /** By header. */
  readonly values: Map<string, FlatValue[]>
  /** Handles; the first is of the collection that owns it. */
  readonly collections: string[]
}

/** Whether a record is an item. What only describes a person or a file is counted as left out. */
export function isItem(record: DcRecord, notify: Notify): boolean {
  if (!record.auxiliary) return record.statements.length > 0
  for (const statement of record.statements) count(DESCRIPTION_LEFT_OUT, statement, record, notify)
  return false
}

/** @param takes is offered each value that has no field, and says whether the caller has a use for it */
export function newItem(
  record: DcRecord,
  meanings: Meanings,
  notify: Notify,
  takes: (value: FlatValue) => boolean = () => false,
): NewItem {
  const item: NewItem = { values: new Map(), collections: [] }
  const deposits = depositDates(record).filter((statement) => !isAvailability(statement))
  for (const value of flatValues(record, record.history?.read ?? record, notify)) {
    const { statement, source, text } = value
    const stays = source !== undefined && isUsualHeader(source) && isMeantForDspace(source) && !meanings.hasMoved(value)
    const header = stays ? source.replace(/\[\*?\]$/, '') : ownHeader(value)
    if (header === undefined) {
      const name = localTermName(statement.predicate.value)?.toLowerCase()
      const handle = name === 'collection' ? handleIn(text) : undefined
      if (handle !== undefined) item.collections.push(handle)
      else if (!(name === 'id' && text === '+') && !takes(value)) count(NO_FIELD, statement, record, notify, source)
    } else if (isSetByDspace(header) || deposits.includes(statement)) {
      count(SET_BY_DSPACE, statement, record, notify, fieldIn(header))
    } else {
      if (!isRegistered(fieldIn(header))) count(NOT_REGISTERED, statement, record, notify, fieldIn(header))
      const held = item.values.get(header) ?? item.values.set(header, []).get(header)!
      held.push(value)
    }
  }
  return item
}

/** dckit also reads `date.issued` and `dct.title`, which are no fields of DSpace's. */
const isMeantForDspace = (header: string): boolean =>
  /^dc(?:terms)?\./.test(header) || resolveName(fieldIn(header)).kind === 'unknown'
