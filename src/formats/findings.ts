import type { Diagnostic } from '../model/diagnostic.js'
import type { DckitError } from '../model/error.js'
import type { Place } from '../model/place.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'

/**
 * The violation that stands for a record or an input which could not be read, and is stepped over.
 * @param known what is known of its place, should the error not say
 */
export function asViolation({ problem, params, place }: DckitError, known?: Partial<Place>): Diagnostic {
  return { problem: { ...problem, severity: 'violation' }, params, place: { ...known, ...place! } }
}

/** Where a writer's finding about a statement points. One that no input holds is placed at its record. */
export function statementPlace(statement: Statement, record: DcRecord): Place {
  return statement.origin.file === '' ? record.place : statement.place
}
