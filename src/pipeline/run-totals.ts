import type { Diagnostic } from '../model/diagnostic.js'
import { SEVERITIES, type Severity } from '../model/problem.js'
import type { DcRecord } from '../model/record.js'
import type { Triple } from '../model/statement.js'
import { fromTriple } from '../records/descriptions.js'
import type { Summary } from '../reports/report.js'
import { addCoverage, noCoverage, noFocusNodes, nothingChecked } from './coverage.js'
import type { Outcome } from './job.js'
import { NO_DUBLIN_CORE } from './messages.js'
import { Notices } from './notices.js'
import type { Plan } from './plan.js'
import { SeenSubjects } from './subjects.js'

/** What spans batches: the totals, the subjects seen so far, and what is said or declared once at the end. */
export class RunTotals {
  readonly notices = new Notices()
  readonly matchedFields = new Set<string>()
  /** The rows of the decisions sheet that have matched, by their index. */
  readonly usedDecisions = new Set<number>()
  private records = 0
  private auxiliary = 0
  private deleted = 0
  private saysNoRecords = false
  private readonly coverage = noCoverage()
  private readonly counts: Record<Severity, number> = { violation: 0, warning: 0, info: 0 }
  private readonly declared = new Map<string, Triple>()
  private readonly subjects = new SeenSubjects()

  /** Takes in an outcome, and returns the diagnostics that only the whole run can give. */
  add(outcome: Outcome): Diagnostic[] {
    this.records += outcome.records
    this.auxiliary += outcome.auxiliary
    this.deleted += outcome.deleted
    this.saysNoRecords ||= outcome.saysNoRecords === true
    if (outcome.coverage !== undefined) addCoverage(this.coverage, outcome.coverage)
    this.count(outcome.counts)
    for (const row of outcome.usedDecisions ?? []) this.usedDecisions.add(row)
    for (const field of outcome.matchedFields ?? []) this.matchedFields.add(field)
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

  /** A pass has to be earned: what to say, at the end, if no rule looked at anything. */
  unearnedPass({ inputs, job, tools, consumer }: Plan): Diagnostic[] {
    const { records, checked, conforms } = this.summary()
    if (tools.profile === undefined) {
      const givesNothing = this.records === 0 && this.auxiliary > 0 && (job.dumbDown || consumer.receiver !== undefined)
      return givesNothing ? [{ problem: NO_DUBLIN_CORE, place: { file: inputs.list[0]!.settings.file } }] : []
    }
    if (checked > 0 || !conforms) return []
    if (records === 0 && (this.deleted > 0 || this.saysNoRecords)) return []
    if (job.profile!.profiles.length > 0 || !inputs.list.every(({ rdf }) => rdf)) {
      return [nothingChecked(this.coverage, inputs.list[0]!.settings.file)]
    }
    // As a plain SHACL processor, dckit has to give SHACL's verdict. Shapes with no target at all have had a warning.
    return tools.profile.reach.targetsAnything ? [noFocusNodes(this.coverage, tools.profile.members[0]!)] : []
  }

  summary(): Summary {
    // In a graph with no Dublin Core at all, each description counts as a record.
    const records = this.records || this.auxiliary
    const checked = this.coverage.checked || this.coverage.auxiliary
    return {
      conforms: this.counts.violation === 0,
      records,
      deleted: this.deleted,
      checked,
      counts: { ...this.counts },
    }
  }
}
