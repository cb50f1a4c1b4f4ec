import type { Diagnostic } from '../../model/diagnostic.js'
import { RecordGraph } from '../../model/graph.js'
import { DC, localTermName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import { termText } from '../../model/terms.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { ELEMENTS } from '../../vocabulary/ontology.js'
import { resolveLocal } from '../../vocabulary/qualifiers.js'
import { valueText } from '../../vocabulary/value-text.js'
import { countSuggestions } from '../finding.js'
import { type Count, tally } from './frequent.js'
import { type Row, shortened } from './rows.js'

/** The elements whose values repeat across records, and so are worth counting. */
export const COUNTED_ELEMENTS = ['type', 'language', 'format', 'subject', 'creator', 'publisher'].map(
  (name) => DC + name,
)

/** A group of findings with the same severity, code and property. It uses the message of the first. */
export interface Fault<Values> extends Pick<Row, 'severity' | 'code' | 'property' | 'message'> {
  count: number
  values: Values
}

/** What one batch adds to the figures of the report. */
export interface BatchFigures {
  records: number
  /** Records with a violation. */
  failing: number
  suggestions: number
  /** The number of records that have each of `ELEMENTS`. */
  having: number[]
  /** For each of `COUNTED_ELEMENTS`. */
  values: Count[][]
  faults: Fault<Count[]>[]
}

export const faultKey = ({ severity, code, property }: Fault<unknown> | Row): string =>
  `${severity} ${code} ${property}`

/** @returns also the titles of the records that have no IRI, by their `_:label` */
export function recordFigures(
  records: readonly DcRecord[],
  hierarchy: Hierarchy,
): Pick<BatchFigures, 'records' | 'having' | 'values'> & { titles: Map<string, string> } {
  const having = new Map(ELEMENTS.map((element) => [element, 0]))
  const values = new Map(COUNTED_ELEMENTS.map((element) => [element, new Map<string, Count>()]))
  const titles = new Map<string, string>()
  const elementOf = elementFinder(hierarchy)
  for (const record of records) {
    const graph = new RecordGraph(record)
    const had = new Set<string>()
    for (const { predicate, object } of graph.outgoing(record.subject)) {
      const element = elementOf(predicate.value)
      if (element === undefined || object.value.trim() === '') continue
      const namesRecord = element === DC + 'title' && !had.has(element) && record.subject.termType === 'BlankNode'
      had.add(element)
      if (!namesRecord && !values.has(element)) continue
      const text = (valueText(object, graph) ?? (object.termType === 'NamedNode' ? object : undefined))?.value
      if (text === undefined) continue
      if (namesRecord) titles.set(termText(record.subject), text)
      else tally(values.get(element)!, shortened(text))
    }
    for (const element of had) having.set(element, having.get(element)! + 1)
  }
  const counts = Array.from(values.values(), (ofElement) => [...ofElement.values()])
  return { records: records.length, having: [...having.values()], values: counts, titles }
}

export function findingFigures(
  diagnostics: readonly Diagnostic[],
  rows: readonly Row[],
  records: readonly DcRecord[],
): Pick<BatchFigures, 'failing' | 'suggestions' | 'faults'> {
  const faults = new Map<string, Fault<Map<string, Count>>>()
  for (const row of rows) {
    const { severity, code, property, message, value, suggestion } = row
    let fault = faults.get(faultKey(row))
    if (fault === undefined) {
      faults.set(faultKey(row), (fault = { severity, code, property, message, count: 0, values: new Map() }))
    }
    fault.count++
    if (value !== '') tally(fault.values, value, suggestion)
  }
  const violated = new Set(diagnostics.map(({ problem, focus }) => problem.severity === 'violation' && focus))
  return {
    failing: records.filter(({ subject }) => violated.has(termText(subject))).length,
    suggestions: countSuggestions(diagnostics),
    faults: Array.from(faults.values(), (fault) => ({ ...fault, values: [...fault.values.values()] })),
  }
}

/** Maps a property to its element. A local qualifier is mapped by its name, as its declaration may not be read yet. */
function elementFinder(hierarchy: Hierarchy): (property: string) => string | undefined {
  const elements = new Map<string, string | undefined>()
  return (property) => {
    if (elements.has(property)) return elements.get(property)
    const local = resolveLocal(localTermName(property) ?? '')
    elements.set(property, hierarchy.elementOf(local.kind === 'qualifier' ? local.parent : property))
    return elements.get(property)
  }
}
