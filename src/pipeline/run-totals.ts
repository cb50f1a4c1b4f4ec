import type { Diagnostic } from '../model/diagnostic.js'
import { SEVERITIES, type Severity } from '../model/problem.js'
import type { DcRecord } from '../model/record.js'
import type { Triple } from '../model/statement.js'
import { fromTriple } from '../records/descriptions.js'
import type { Summary } from '../reports/report.js'
import type { Outcome } from './job.js'
import { Notices } from './notices.js'
import { SeenSubjects } from './subjects.js'

/** What spans batches: the totals, the subjects seen so far, and what is said or declared once at the end. */
export class RunTotals {
  readonly notices = new Notices()
  private records = 0
  private auxiliary = 0
  private deleted = 0
  private readonly counts: Record<Severity, number> = { violation: 0, warning: 0, info: 0 }
  private readonly declared = new Map<string, Triple>()
  private readonly subjects = new SeenSubjects()

  /** Takes in an outcome, and returns the diagnostics that only the whole run can give. */
  add(outcome: Outcome): Diagnostic[] {
    this.records += outcome.records
    this.auxiliary += outcome.auxiliary
    this.deleted += outcome.deleted
    this.count(outcome.counts)
    for (const notice of outcome.notices) this.notices.add(notice)
    for (const triple of outcome.declarations) this.declared.set(triple.join(' '), triple)
    if (!outcome.rdf) return this.subjects.addFromRecords(outcome.subjects)
    this.records -= this.subjects.addFromGraph(outcome.subjects)
    return []
  }

  count(counts: Record<Severity, number>): void {
    for (const severity of SEVERITIES) this.counts[severity] += counts[severity]
  }

  /** One description for each local qualifier in the output. */
  declarations(): DcRecord[] {
    return Array.from(this.declared.values(), (triple) => {
      const statement = fromTriple(triple)
      return { subject: statement.subject, statements: [statement], place: { file: '' }, auxiliary: true }
    })
  }

  summary(): Summary {
    // In a graph with no Dublin Core at all, each description counts as a record.
    const records = this.records || this.auxiliary
    return { conforms: this.counts.violation === 0, records, deleted: this.deleted, counts: { ...this.counts } }
  }
}
