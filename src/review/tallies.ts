import type { Diagnostic } from '../model/diagnostic.js'
import type { Graph } from '../model/graph.js'
import type { DcRecord } from '../model/record.js'
import type { Filter } from '../pipeline/consumer.js'
import type { ProfileSet } from '../profiles/profile-set.js'
import type { Language } from '../support/message.js'
import { parseAnswer } from '../transforms/decide/answer.js'
import type { DecidedRecord } from '../transforms/decide/decider.js'
import type { Decision } from '../transforms/decide/decisions.js'
import { FieldNames, propertyKey } from '../transforms/decide/field-name.js'
import { isAtFault } from '../transforms/decide/findings.js'
import type { Vocabularies } from '../transforms/link/vocabularies.js'
import { rolesOf } from '../transforms/values/roles.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import { UnreadColumns } from './columns.js'
import { Duplicates } from './duplicates.js'
import { Faults } from './faults.js'
import { Links } from './links.js'
import { type Drafter, type Question, Seen } from './question.js'
import { Variants } from './variants.js'

/** What one pass over the records has found. */
export class Tallies {
  /** Records with no violation. */
  conforming = 0
  /** Violations that a row asks about, or has failed to cure. */
  answerable = 0
  /** The number of records that each answered row has matched, by its index. */
  readonly matched = new Map<number, number>()
  /** The answered rows that leave a violation. */
  readonly failing = new Set<number>()
  private readonly columns: UnreadColumns
  private readonly faults: Faults
  private readonly drafters: Drafter[]
  private readonly decisions: ReadonlyMap<number, Decision>
  private readonly names = new FieldNames()

  constructor(
    decisions: readonly Decision[],
    profile: ProfileSet | undefined,
    language: Language,
    vocabularies?: Vocabularies,
  ) {
    const chosen = decisions.flatMap(({ kind, answer, value, where }) => {
      if (kind === 'value' && answer === 'keep') return []
      return kind === 'link' && where.length === 0 ? [value] : parseAnswer(answer).flat()
    })
    this.decisions = new Map(decisions.map((decision) => [decision.index, decision]))
    this.columns = new UnreadColumns(language)
    this.faults = new Faults(profile, language)
    this.drafters = [new Duplicates(language), new Variants(language, new Set(chosen))]
    if (vocabularies !== undefined) this.drafters.push(new Links(vocabularies, language))
  }

  see(record: DecidedRecord, hierarchy: Hierarchy, diagnostics: readonly Diagnostic[]): void {
    const seen = new Seen(record, hierarchy, rolesOf(hierarchy))
    const findings = diagnostics.filter(
      ({ problem, once }) => once === undefined && !/^(?:fixed|decided)-/.test(problem.code),
    )
    const exceptions: Diagnostic[] = []
    const open =
      record.answered === undefined
        ? findings
        : findings.filter((finding) => !this.isAnswered(record, finding, exceptions))
    const violations = (some: readonly Diagnostic[]): number =>
      some.filter(({ problem }) => problem.severity === 'violation').length
    this.answerable += violations(open) - this.faults.see(seen, open, exceptions)
    for (const { row } of record.answered ?? []) this.matched.set(row, (this.matched.get(row) ?? 0) + 1)
    if (record.auxiliary) return
    if (violations(findings) === 0) this.conforming++
    this.columns.see(seen, open)
    for (const drafter of this.drafters) drafter.see(seen)
  }

  questions(notices: readonly Diagnostic[]): Question[] {
    const settled = this.columns.settledFields(notices)
    return [
      ...this.columns.questions(notices),
      ...this.faults.questions().filter(({ field }) => !settled.has(field)),
      ...this.drafters.flatMap((one) => one.questions()),
    ]
  }

  /** Whether an answered row is about the finding already, so that a second row would only repeat it. */
  private isAnswered({ answered }: DecidedRecord, finding: Diagnostic, exceptions: Diagnostic[]): boolean {
    const { problem, path = '', value } = finding
    const found = answered!.find((answer) => {
      const decision = this.decisions.get(answer.row)!
      const field = this.names.of(decision.field)
      if (isAtFault({ decision, field }, answer.written, finding)) return true
      if (answer.written.length > 0 || propertyKey(path) !== field.key) return false
      if (decision.kind === 'value')
        return value === undefined
          ? decision.rule === problem.code && decision.answer === 'keep'
          : value === answer.value
      return (
        decision.kind === 'missing' && (decision.rule === '' ? value === undefined : decision.rule === problem.code)
      )
    })
    if (found === undefined || problem.severity !== 'violation') return found !== undefined
    const { kind, answer, where } = this.decisions.get(found.row)!
    if (answer === 'keep') return true
    // A field that the answer copies is empty here, so this record needs a row of its own.
    if (kind === 'missing' && found.written.length === 0 && where.length === 0) {
      exceptions.push(finding)
      return false
    }
    this.answerable++
    this.failing.add(found.row)
    return true
  }
}

/** Looks at every record of a run, with its findings, and lets none through. */
export class TallyFilter implements Filter {
  tallies!: Tallies
  private start!: () => Tallies

  begin(start: () => Tallies): void {
    this.start = start
    this.startOver()
  }

  keeps(
    record: DcRecord,
    hierarchy: Hierarchy,
    _graph: Graph | undefined,
    diagnostics: readonly Diagnostic[],
  ): boolean {
    this.tallies.see(record, hierarchy, diagnostics)
    return false
  }

  startOver(): void {
    this.tallies = this.start()
  }
}
