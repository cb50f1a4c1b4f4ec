import { AUTHORITY_FIELD, PLACEHOLDER_FIELD } from '../../formats/tables/columns.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Term } from '../../model/terms.js'
import { simpleNode, valueNodesOf } from '../values/value-nodes.js'

/** A statement seen through its value node, if it has a simple one. */
interface Entry {
  readonly statement: Statement
  readonly value: Term
  readonly vocabulary: string | undefined
  readonly isNew: boolean
}

// Up to this many statements, texts are keyed by length, which avoids hashing them.
const SMALL_RECORD = 256

/** Whether DSpace's authority key follows a value, which is then one value, and not the same as its namesakes. */
export function hasAuthority(statement: Statement, { statements }: DcRecord): boolean {
  return statements[statements.indexOf(statement) + 1]?.origin.field === AUTHORITY_FIELD
}

/**
 * Removes duplicates that a fix created, value nodes included. Duplicates in the input are kept, and so are those in
 * different cells of a row that is to be written back.
 * @param made the statements that the fix added
 */
export function withoutNewRepeats(record: DcRecord, made: ReadonlySet<Statement>): DcRecord {
  if (!mayRepeat(made, record.statements)) return record
  return without(record, made, (one, earlier) => {
    if (!one.isNew && !earlier.isNew) return false
    if (!record.keepsCells) return true
    const { origin, column } = one.statement
    return (
      origin === earlier.statement.origin && column === earlier.statement.column && !hasAuthority(one.statement, record)
    )
  })
}

/** A quick test, since few fixes write a text that the record has already. */
function mayRepeat(made: ReadonlySet<Statement>, statements: readonly Statement[]): boolean {
  if (statements.length > SMALL_RECORD) return true
  for (const one of made) {
    for (const other of statements) if (other !== one && other.object.value === one.object.value) return true
  }
  return false
}

/** A row that keeps its cells, as any other record would have it: with each value once, and no placeholder. */
export function withoutRepeats(row: DcRecord): DcRecord {
  const statements = row.statements.filter(({ origin }) => origin.field !== PLACEHOLDER_FIELD)
  return without({ ...row, statements, keepsCells: false }, new Set(), () => true)
}

function without(
  record: DcRecord,
  made: ReadonlySet<Statement>,
  isUnwanted: (repeat: Entry, earlier: Entry) => boolean,
): DcRecord {
  const hasNodes = record.statements.some(({ object }) => object.termType === 'BlankNode')
  const nodes = hasNodes ? valueNodesOf(record) : undefined
  const byOutline = new Map<number | string, Entry[]>()
  const repeats = new Set<Statement | undefined>()
  const isLarge = record.statements.length > SMALL_RECORD
  for (const statement of record.statements) {
    const node = simpleNode(statement.object, nodes)
    const text = node?.texts[0] ?? statement
    const entry = { statement, value: text.object, vocabulary: node?.membership?.object.value, isNew: made.has(text) }
    const outline = isLarge ? `${statement.subject.value} ${text.object.value}` : text.object.value.length
    const alike = byOutline.get(outline)
    if (alike === undefined) byOutline.set(outline, [entry])
    else if (alike.some((earlier) => isRepeat(entry, earlier) && isUnwanted(entry, earlier)))
      repeats.add(statement).add(text).add(node?.membership)
    else alike.push(entry)
  }
  if (repeats.size === 0) return record
  return { ...record, statements: record.statements.filter((statement) => !repeats.has(statement)) }
}

function isRepeat(one: Entry, other: Entry): boolean {
  if (!one.value.equals(other.value) || one.vocabulary !== other.vocabulary) return false
  const { subject, predicate, object, graph } = one.statement
  const { statement } = other
  return (
    object.termType === statement.object.termType &&
    predicate.equals(statement.predicate) &&
    subject.equals(statement.subject) &&
    graph.equals(statement.graph)
  )
}
