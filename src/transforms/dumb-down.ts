import type { Notify } from '../model/diagnostic.js'
import { type Graph, type Lookup, RecordGraph } from '../model/graph.js'
import { DC, DCTERMS, localTermName, shortName } from '../model/namespaces.js'
import type { Problem } from '../model/problem.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { type Literal, literal, type NamedNode, namedNode, type Term, XSD_STRING } from '../model/terms.js'
import { depositDates } from '../records/deposit-dates.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import { asElement, ELEMENTS } from '../vocabulary/ontology.js'
import { isValueProperty, simpleValues } from '../vocabulary/value-text.js'
import { NESTED_DETAIL, NO_ROUTE, NO_TEXT, NOT_AN_ELEMENT } from './reasoning-messages.js'
import { StatementList } from '../model/statement-list.js'

export interface DumbDownOptions {
  hierarchy: Hierarchy
  /** The whole graph, when there is one: the labels of linked values may be outside the record. */
  graph?: Graph
  /** Keeps only what is already one of the fifteen. */
  uninformed?: boolean
  notify: Notify
}

interface Kept {
  readonly statement: Statement
  /** The position of its element among the fifteen. */
  readonly element: number
  readonly rank: number
}

const ELEMENT_NODES = new Map(ELEMENTS.map((iri) => [iri, namedNode(iri)]))
const ELEMENT_LIST = [...ELEMENT_NODES.values()]
const LAST_RANK = Number.MAX_SAFE_INTEGER
const IDENTIFIER = ELEMENT_NODES.get(DC + 'identifier')

/** The record in simple Dublin Core: the fifteen elements, with plain text or IRIs as their values. */
export function dumbDown(record: DcRecord, { hierarchy, graph, uninformed, notify }: DumbDownOptions): DcRecord {
  const kept: Kept[] = []
  const deposits = depositDates(record)
  let labels: Lookup | undefined

  for (const statement of record.statements) {
    const { subject, predicate, object } = statement
    if (subject !== record.subject && !subject.equals(record.subject)) {
      if (!isValueProperty(predicate.value)) notifyLeftOut(NESTED_DETAIL, statement, notify)
      continue
    }
    const element = ELEMENT_NODES.get(uninformed ? predicate.value : (hierarchy.elementOf(predicate.value) ?? ''))
    if (element === undefined) {
      notifyLeftOut(uninformed ? NOT_AN_ELEMENT : NO_ROUTE, statement, notify)
      continue
    }
    const [rank, position] = [rankOf(predicate.value), ELEMENT_LIST.indexOf(element)]
    if (object.termType === 'Literal' && deposits.includes(statement)) {
      kept.push({
        statement: simplify(statement, element, withTime(statement, object)),
        element: position,
        rank: LAST_RANK,
      })
      continue
    }
    // For an identifier, keep the IRI rather than its label.
    if (object.termType === 'Literal' || (object.termType === 'NamedNode' && element === IDENTIFIER)) {
      kept.push({ statement: simplify(statement, element, object), element: position, rank })
      continue
    }
    const values = simpleValues(object, (labels ??= labelSource(record, graph)))
    if (values.length === 0) notifyLeftOut(NO_TEXT, statement, notify)
    for (const value of values) kept.push({ statement: simplify(statement, element, value), element: position, rank })
  }

  const simple = new StatementList()
  for (const { statement } of bestFirst(kept)) simple.add(statement)
  // Drop the source's columns, which are named after the properties that were just replaced.
  return { ...record, statements: simple.statements, declarations: undefined, columns: undefined }
}

function simplify(statement: Statement, element: NamedNode, value: Literal | NamedNode): Statement {
  const typed = value.termType === 'Literal' && value.language === '' && value.datatype !== XSD_STRING
  const object = typed ? literal(value.value) : value
  const unchanged = object === statement.object && element.value === statement.predicate.value
  return unchanged ? statement : statement.derive(element, object)
}

/** A deposit date that `--fix` cut to a day gets its time back, since nothing else will tell it from other dates. */
function withTime({ original }: Statement, day: Literal): Literal {
  return original?.object.value.startsWith(`${day.value}T`) ? literal(original.object.value) : day
}

function labelSource(record: DcRecord, whole: Graph | undefined): Lookup {
  const own = new RecordGraph(record)
  if (whole === undefined) return own
  return { outgoing: (node: Term) => [...own.outgoing(node), ...whole.outgoing(node)] }
}

function notifyLeftOut(problem: Problem, statement: Statement, notify: Notify): void {
  const path = statement.predicate.value
  const params = { property: localTermName(path) ?? shortName(path), count: 1 }
  notify({ problem, params, path, once: path, place: statement.place })
}

const ranks = new Map<string, number>()

/** Harvesters take an element's first value as the main one, so the publication date and the plain title sort first. */
function rankOf(property: string): number {
  let rank = ranks.get(property)
  if (rank === undefined) {
    const precedence = [
      property === DCTERMS + 'issued',
      ELEMENT_NODES.has(asElement(property)),
      property === DCTERMS + 'created',
      property.startsWith(DCTERMS),
      true,
    ]
    rank = precedence.indexOf(true)
    ranks.set(property, rank)
  }
  return rank
}

/** Sorts each element's values by rank, within the positions that the element already has. */
function bestFirst(kept: readonly Kept[]): readonly Kept[] {
  const lastRanks = new Array<number>(ELEMENTS.length).fill(0)
  const unsorted = new Set<number>()
  for (const { element, rank } of kept) {
    if (rank < lastRanks[element]!) unsorted.add(element)
    lastRanks[element] = rank
  }
  let result = kept
  for (const element of unsorted) {
    const sorted = kept.filter((one) => one.element === element).sort((a, b) => a.rank - b.rank)
    let next = 0
    result = result.map((one) => (one.element === element ? sorted[next++]! : one))
  }
  return result
}
