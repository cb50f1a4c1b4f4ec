import type { Notify } from '../../model/diagnostic.js'
import { shortName } from '../../model/namespaces.js'
import type { Problem } from '../../model/problem.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Literal } from '../../model/terms.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { abbreviate } from '../../support/message.js'
import { statementPlace } from '../findings.js'
import { AUTHORITY_FIELD, Columns, DSPACE_AUTHORITY, PLACEHOLDER_FIELD } from '../tables/columns.js'
import { valuesOf } from '../tables/values.js'
import { headerFor } from './fields.js'
import { DESCRIPTION_LEFT_OUT } from './messages.js'

/** A value as DSpace holds one: plain text. */
export interface FlatValue {
  readonly statement: Statement
  readonly text: string
  /** `::authority::confidence`, or ''. */
  readonly authority: string
  readonly language: string
  readonly scheme?: string
  /** The header that it was read under, if it comes from a table. */
  readonly source?: string
}

const asRead = (statement: Statement): Statement => statement.original ?? statement

/** The values of a record, each with the authority that it had in the record as `read`. */
export function flatValues(record: DcRecord, read: DcRecord, notify: Notify): FlatValue[] {
  const { values, leftOut } = valuesOf(record, notify)
  for (const statement of leftOut) count(DESCRIPTION_LEFT_OUT, statement, record, notify)
  const authorities = authoritiesOf(read)
  return values.flatMap((value) => {
    const { statement } = value
    const { origin, column } = statement
    if (origin.field === AUTHORITY_FIELD) return []
    const literal = value.link === undefined ? value.literal : (value.label?.object as Literal | undefined)
    if (literal === undefined && value.link!.termType === 'BlankNode') {
      count(DESCRIPTION_LEFT_OUT, statement, record, notify)
      return []
    }
    const text = (literal ?? value.link!).value
    const scheme = (value.link === undefined ? value.memberOf : undefined) ?? literal?.datatype
    const header = origin.field === PLACEHOLDER_FIELD ? read.columns?.[column - 1] : origin.field
    const source = origin.kind === 'table' ? header : undefined
    // A value that has taken its twin's place takes its authority too.
    const isGoneTwin = (owner: Statement): boolean =>
      owner.object.value === text && !values.some((other) => asRead(other.statement) === owner)
    const owner = authorities.has(asRead(statement)) ? asRead(statement) : [...authorities.keys()].find(isGoneTwin)
    const authority = (owner && authorities.get(owner)) ?? ''
    if (owner !== undefined) authorities.delete(owner)
    return { statement, text, authority, language: literal?.language ?? '', scheme: scheme?.value, source }
  })
}

/** An authority is read as a statement of its own, which follows that of its value. */
function authoritiesOf({ statements, subject }: DcRecord): Map<Statement, string> {
  const authorities = new Map<Statement, string>()
  let previous: Statement | undefined
  for (const statement of statements) {
    const whole = statement.object.value
    const value = statement.origin.field === AUTHORITY_FIELD ? DSPACE_AUTHORITY.exec(whole)?.[1] : undefined
    if (value !== undefined && previous !== undefined) authorities.set(previous, whole.slice(value.length))
    else if (statement.subject.equals(subject)) previous = statement
  }
  return authorities
}

/** The header that a value's property and language call for. */
export const ownHeader = ({ statement, text, language, scheme }: FlatValue): string | undefined =>
  headerFor(statement.predicate.value, text, language, scheme)

/** Tells whether `--map` or a transform has given a value another meaning than its header has. */
export class Meanings {
  private readonly columns: Columns

  constructor(base: string | undefined) {
    this.columns = new Columns({ file: '', scope: 'b', format: 'csv', base })
  }

  hasMoved({ statement, language, source }: FlatValue): boolean {
    if (statement.origin.field === PLACEHOLDER_FIELD) return false
    const { field } = this.columns.named(source!)
    const own = normalizeLanguageTag(field.language ?? '') ?? ''
    return (
      !field.predicate.equals(statement.predicate) || (language !== '' && language.toLowerCase() !== own.toLowerCase())
    )
  }
}

/** Counts a value towards the one finding about its field. */
export function count(problem: Problem, statement: Statement, record: DcRecord, notify: Notify, name?: string): void {
  const path = statement.predicate.value
  const field = name ?? shortName(path)
  const params = { field, value: abbreviate(statement.object.value), count: 1 }
  notify({ problem, params, path, once: field, place: statementPlace(statement, record) })
}
