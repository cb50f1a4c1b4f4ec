import type { Diagnostic } from '../model/diagnostic.js'
import type { Severity } from '../model/problem.js'
import { isUnreadColumn } from '../reports/unread-columns.js'
import { detach } from '../support/detach.js'
import { abbreviate, type Language } from '../support/message.js'
import { findTerm } from '../vocabulary/ontology.js'
import { WHY } from './messages.js'
import { fieldFor, type Question, type Seen } from './question.js'

const SAMPLE_VALUES = 50
const SAMPLE_LENGTH = 500
const SHOWN_VALUES = 3

interface Tally {
  records: number
  last: Seen | undefined
  readonly values: string[]
}

/** Drafts a row for each column that was not understood. */
export class UnreadColumns {
  /** By property. */
  private readonly tallies = new Map<string, Tally>()
  /** The properties that a closed profile does not allow, and how much that matters. */
  private readonly forbidden = new Map<string, Severity>()

  constructor(private readonly language: Language) {}

  see(seen: Seen, findings: readonly Diagnostic[]): void {
    for (const { result, path, problem } of findings) {
      if (result?.component.value.endsWith('#ClosedConstraintComponent')) this.forbidden.set(path!, problem.severity)
    }
    for (const { property, element, text } of seen.values) {
      if (element !== undefined || findTerm(property) !== undefined) continue
      let tally = this.tallies.get(property)
      if (tally === undefined) this.tallies.set(property, (tally = { records: 0, last: undefined, values: [] }))
      if (tally.last !== seen) tally.records++
      tally.last = seen
      if (tally.values.length < SAMPLE_VALUES) tally.values.push(detach(text.slice(0, SAMPLE_LENGTH)))
    }
  }

  /** The fields whose values are at fault only because their column is unread. The row for the column settles them all. */
  settledFields(notices: readonly Diagnostic[]): Set<string | undefined> {
    const settled = notices.filter(({ problem, path }) => isUnreadColumn(problem) && this.forbidden.has(path!))
    return new Set(settled.map(({ path }) => fieldFor(path!)))
  }

  /** @param notices those of the run, which name the headers that were not understood */
  questions(notices: readonly Diagnostic[]): Question[] {
    const { language } = this
    const unread = notices.filter(({ problem }) => isUnreadColumn(problem))
    const columns = unread.map(({ params, path, suggestion }) => {
      const { records = 0, values = [] } = this.tallies.get(path!) ?? {}
      return { header: String(params!.written), records, values, proposal: suggestion }
    })
    return columns.map(({ header, records, values, proposal }, index) => ({
      kind: 'column',
      field: header,
      rule: unread[index]!.problem.code,
      severity: this.forbidden.get(unread[index]!.path!) ?? unread[index]!.problem.severity,
      records,
      proposal,
      why: [WHY.column[language], proposal && WHY['near-term'][language]].filter(Boolean).join(' '),
      example: [...new Set(values)]
        .slice(0, SHOWN_VALUES)
        .map((value) => abbreviate(value, 40))
        .join(' | '),
    }))
  }
}
