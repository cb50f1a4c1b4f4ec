import type { Diagnostic } from '../model/diagnostic.js'
import { localTermName, RDF_TYPE, shortName } from '../model/namespaces.js'
import type { Place } from '../model/place.js'
import type { DcRecord } from '../model/record.js'
import type { Profile } from '../profiles/profile.js'
import { nearest } from '../support/spelling.js'
import { NEAR_TARGET } from '../shacl/messages.js'
import { NO_FOCUS_NODES, NOTHING_CHECKED } from './messages.js'

/** What the rules of a run have looked at. It is plain data. */
export interface Coverage {
  /** Records; or focus nodes, when there are only shapes. */
  checked: number
  /** Descriptions that are not records. */
  auxiliary: number
  /** The first description that no rule looked at, with a property of it if it has any. */
  unchecked?: { place: Place; property?: string }
  /** With only shapes, and until a target selects a node: some of the classes and properties that the data uses. */
  terms?: string[]
}

export const noCoverage = (): Coverage => ({ checked: 0, auxiliary: 0 })

export function addCoverage(total: Coverage, { checked, auxiliary, unchecked, terms = [] }: Coverage): void {
  for (const term of terms) noteTerm(total, term)
  total.checked += checked
  total.auxiliary += auxiliary
  total.unchecked ??= unchecked
}

/**
 * A profile applies to every record, but has looked at one only if a rule reads one of its properties or misses one.
 * @param focusNodes how many of the record's nodes a target selects
 */
export function cover(
  coverage: Coverage,
  record: DcRecord,
  focusNodes: number,
  found: readonly Diagnostic[],
  onlyShapes: boolean,
): void {
  if (focusNodes === 0 && !found.some(({ result }) => result !== undefined)) {
    coverage.unchecked ??= { place: record.place, property: telltaleOf(record) }
    if (!onlyShapes || coverage.checked > 0) return
    for (const { predicate, object } of record.statements)
      noteTerm(coverage, (predicate.equals(RDF_TYPE) ? object : predicate).value)
  } else if (onlyShapes) coverage.checked += focusNodes
  else coverage[record.auxiliary ? 'auxiliary' : 'checked']++
}

const MOST_TERMS = 200

function noteTerm(coverage: Coverage, iri: string): void {
  const terms = (coverage.terms ??= [])
  if (terms.length < MOST_TERMS && !terms.includes(iri)) terms.push(iri)
}

function telltaleOf({ statements }: DcRecord): string | undefined {
  return (statements.find(({ predicate }) => !predicate.equals(RDF_TYPE)) ?? statements[0])?.predicate.value
}

/** The violation of a run in which no rule looked at anything, with the likely cause. */
export function nothingChecked({ unchecked }: Coverage, file: string): Diagnostic {
  if (unchecked === undefined) return { problem: NOTHING_CHECKED.noRecords, place: { file } }
  const { place, property } = unchecked
  if (property === undefined) return { problem: NOTHING_CHECKED.emptyRecords, place }
  const field = localTermName(property)
  if (field !== undefined) return { problem: NOTHING_CHECKED.unmappedFields, place, params: { field } }
  return { problem: NOTHING_CHECKED.otherProperties, place, params: { property: shortName(property) } }
}

const lastPart = (iri: string): string => /[^/#:]*$/.exec(iri)![0]

/** The warning of shapes whose targets select nothing, with a term of the data that one of them nearly names. */
export function noFocusNodes({ terms = [] }: Coverage, shapes: Profile): Diagnostic {
  const place = { file: shapes.name }
  const targets = shapes.targetIris().filter((iri) => !terms.includes(iri))
  const sameName = (name: string, names: string[]) => names.find((other) => other.toLowerCase() === name.toLowerCase())
  for (const find of [sameName, nearest]) {
    for (const target of targets) {
      const name = find(lastPart(target), terms.map(lastPart))
      const found = terms.find((term) => lastPart(term) === name)
      if (found !== undefined) return { problem: NEAR_TARGET, place, params: { target, found } }
    }
  }
  return { problem: NO_FOCUS_NODES, place }
}
