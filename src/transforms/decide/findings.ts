import type { Diagnostic } from '../../model/diagnostic.js'
import type { Problem } from '../../model/problem.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { termText } from '../../model/terms.js'
import { abbreviate, type Params } from '../../support/message.js'
import { propertyKey } from './field-name.js'
import type { Row } from './rivals.js'

// What is reported about answers, and how they bear on other findings.

/** What one row has changed in a record. */
export interface Change {
  readonly row: Row
  readonly diagnostic: Diagnostic
}

/** Whether a finding is about a value that a row wrote, or is the very one that the row was to cure. */
export function isAtFault(
  { decision, field }: Pick<Row, 'decision' | 'field'>,
  written: readonly string[],
  finding: Diagnostic,
): boolean {
  const { problem, path, value, result } = finding
  const isOwnRule = problem.code === decision.rule
  if (written.length === 0 || path === undefined || !(isOwnRule || problem.severity === 'violation')) return false
  const isOwnField = propertyKey(path) === field.key
  // Only a profile's own rule for a record can be about another property than the row's.
  const isOwnShape = isOwnField || result?.sourceShape.value.endsWith(`:${decision.rule}`) === true
  if (decision.kind === 'missing' && isOwnRule && isOwnShape) return true
  return isOwnField && value !== undefined && written.includes(value)
}

export const isFix = ({ problem, once }: Diagnostic): boolean => problem.code.startsWith('fixed-') && once === undefined

/** A warning of `--fix` about a value that an answer has since replaced. */
export const isOutdated = (diagnostic: Diagnostic, { statements }: DcRecord): boolean =>
  diagnostic.problem.severity !== 'info' &&
  diagnostic.value !== undefined &&
  !statements.some(({ object }) => object.value === diagnostic.value)

export function change(
  problem: Problem,
  row: Row,
  statement: Statement,
  record: DcRecord,
  texts: readonly string[],
  before?: string,
): Change {
  const after = texts.join('||')
  const params = { before: abbreviate(before ?? ''), after: abbreviate(after), cell: row.cell }
  const about = { focus: termText(record.subject), path: statement.predicate.value, value: before }
  return { row, diagnostic: { problem, place: statement.place, params, ...about, suggestion: after || undefined } }
}

/** It is reported once, at the cell of the answer, with the number of records. */
export function warningAt({ decision: { place, index } }: Row, problem: Problem, params?: Params): Diagnostic {
  return { problem, place, params: { ...params, count: 1 }, once: `${index}` }
}
