import type { Diagnostic } from '../model/diagnostic.js'
import type { DckitError } from '../model/error.js'
import type { Place } from '../model/place.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'

/**
 * Turns the error for a skipped, unreadable record or input into a violation. @param known the place to use where the
 * error has none
 */
export function asViolation({ problem, params, place }: DckitError, known?: Partial<Place>): Diagnostic {
  return { problem: { ...problem, severity: 'violation' }, params, place: { ...known, ...place! } }
}

/** The place for a writer's finding about a statement. A generated statement uses its record's place. */
export function statementPlace(statement: Statement, record: DcRecord): Place {
  return statement.origin.file === '' ? record.place : statement.place
}
