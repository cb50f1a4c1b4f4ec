import { namedAfterElement } from '../formats/openaire/slots.js'
import { placeName } from '../formats/tables/columns.js'
import type { Notify } from '../model/diagnostic.js'
import { RecordGraph } from '../model/graph.js'
import { localTermName, RDFS_SUB_PROPERTY_OF } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import type { Term } from '../model/terms.js'
import { pictureRole } from '../records/picture-fields.js'
import { isPrivateItem, isPrivateProperty } from '../records/private.js'
import { memoize } from '../support/memo.js'
import { resolveLocal } from '../vocabulary/qualifiers.js'
import { ITEMS_WITHHELD, VALUES_WITHHELD } from './reasoning-messages.js'

// Tested on every statement, where this is several times faster than `startsWith`.
const DCMI = /^http:\/\/purl\.org\/dc\//

// Unmapped fields and DSpace's description.provenance often hold staff notes and e-mail addresses.

export const isDcmi = (iri: string): boolean => DCMI.test(iri)

const withheldProperty = memoize((iri) => {
  const name = localTermName(iri)
  if (name === undefined) return false
  if (isPrivateProperty(iri)) return true
  if (resolveLocal(name).kind !== 'unknown') return false
  return placeName(name) !== name && pictureRole(iri) === undefined && namedAfterElement(iri) === undefined
})

export const isWithheldProperty = (iri: string): boolean => !isDcmi(iri) && withheldProperty(iri) === true

/**
 * The property that decides whether a statement is withheld. It is the one originally read, so that inference and
 * dumb-down cannot expose a withheld value.
 */
export function governingProperty({ predicate, original }: Statement): string {
  const source = original?.predicate.value
  return source !== undefined && isWithheldProperty(source) ? source : predicate.value
}

const isWithheldStatement = (statement: Statement): boolean =>
  isWithheldProperty(governingProperty(statement)) || declaresWithheld(statement)

/** Local schemes such as DOI share the namespace of unmapped fields, but are never declared, so they do not match. */
const declaresWithheld = ({ subject, predicate }: Statement): boolean =>
  predicate.equals(RDFS_SUB_PROPERTY_OF) && isWithheldProperty(subject.value)

/** Removes withheld statements, and the value nodes and declarations that only they use. */
export function withoutWithheld<Kind extends DcRecord>(record: Kind, isWithheld = isWithheldStatement): Kind {
  const { subject, statements, context, declarations } = record
  const all = context === undefined ? statements : [...statements, ...context]
  if (!all.some(isWithheld)) return record
  const graph = new RecordGraph({ ...record, statements: all })
  const secret = reachable(
    all.filter(isWithheld).map(({ object }) => object),
    (node) => graph.outgoing(node),
  )
  const open = reachable([subject], (node) => graph.outgoing(node).filter((statement) => !isWithheld(statement)))
  const isShown = (statement: Statement): boolean =>
    !isWithheld(statement) && (open.has(statement.subject.value) || !secret.has(statement.subject.value))
  return {
    ...record,
    statements: statements.filter(isShown),
    context: context?.filter(isShown),
    declarations: declarations?.filter((declaration) => !isWithheld(declaration)),
  }
}

const isPrivate = ({ predicate: { value } }: Statement): boolean => !isDcmi(value) && isPrivateProperty(value)

/** Which statements to leave out: all that a site withholds, private qualifiers, or what was inferred from those. */
const TESTS = {
  all: isWithheldStatement,
  private: isPrivate,
  inferred: (statement: Statement) =>
    statement.original !== undefined && isPrivate(statement.original) && !isPrivate(statement),
}

export type Withheld = keyof typeof TESTS

/** Like `withoutWithheld`, and counts what it leaves out. */
export function withhold(record: DcRecord, which: Withheld, notify: Notify): DcRecord {
  const open = withoutWithheld(record, TESTS[which])
  for (const statement of open === record ? [] : record.statements.filter(TESTS[which])) {
    const path = governingProperty(statement)
    const field = localTermName(path)
    if (field === undefined) continue
    notify({ problem: VALUES_WITHHELD, params: { field, count: 1 }, path, once: path, place: statement.place })
  }
  return open
}

/** Whether a whole item is private, which is then counted. */
export function withholdsItem(record: DcRecord, notify: Notify): boolean {
  if (!isPrivateItem(record)) return false
  notify({ problem: ITEMS_WITHHELD, params: { count: 1 }, once: '', place: record.place })
  return true
}

function reachable(starts: readonly Term[], outgoing: (node: Term) => readonly Statement[]): Set<string> {
  const seen = new Set<string>()
  const pending = [...starts]
  for (const node of pending) {
    if (node.termType === 'Literal' || seen.has(node.value)) continue
    seen.add(node.value)
    for (const { object } of outgoing(node)) pending.push(object)
  }
  return seen
}
