import texts from '#locales/advice'
import type { Diagnostic } from '../model/diagnostic.js'
import type { Problem } from '../model/problem.js'
import type { DcRecord } from '../model/record.js'
import { Statement } from '../model/statement.js'
import { blankNode, termKey } from '../model/terms.js'
import { inEachLanguage, type Translations } from '../support/message.js'
import { depositsToKeep } from '../transforms/fix/deposit-dates.js'
import { type Fixer, withValues } from '../transforms/fix/fixer.js'
import { withoutRepeats } from '../transforms/fix/repeats.js'

type Check = (record: DcRecord) => readonly Diagnostic[] | Promise<readonly Diagnostic[]>

const REMEMBERED = 4096
const LONGEST_KEY = 1000
const ANY_RECORD = blankNode('record')

/** Tries remedies out before they are offered: each suggestion, and `--fix`. */
export class Adviser {
  private readonly verdicts = new Map<string, boolean | undefined>()

  /**
   * @param check gives the findings of a record by itself
   * @param fixer given when the violations that it would clear are to be marked
   */
  constructor(
    private readonly check: Check,
    private readonly fixer: Fixer | undefined,
  ) {}

  /** Whether `review` has anything to do. */
  isNeeded(findings: readonly Diagnostic[]): boolean {
    return findings.some((one) => one.suggestion !== undefined || (this.fixer !== undefined && isViolation(one)))
  }

  /**
   * Withdraws the suggestions that would not cure their finding, and marks the violations that `--fix` would clear.
   * @param alone whether the findings are those of the record by itself, and not within a graph
   */
  async review(read: DcRecord, findings: readonly Diagnostic[], alone: boolean): Promise<readonly Diagnostic[]> {
    const record = read.keepsCells ? withoutRepeats(read) : read
    const own = alone ? findings : await this.check(record)
    const reviewed: Diagnostic[] = []
    for (const finding of findings) {
      const suggests = finding.suggestion !== undefined && finding.result !== undefined
      reviewed.push(suggests ? await this.vet(finding, record, own) : finding)
    }
    const fixed = findings.some(isViolation) ? this.fixer?.fix(record, () => {}) : undefined
    if (fixed !== undefined && fixed !== record) markCleared(reviewed, own, await this.check(fixed))
    return reviewed
  }

  private async vet(finding: Diagnostic, record: DcRecord, own: readonly Diagnostic[]): Promise<Diagnostic> {
    const statement = finding.statement && sourceOf(finding.statement, record)
    if (statement === undefined) return { ...finding, suggestion: undefined }
    if (depositsToKeep(record).includes(statement)) {
      return { ...finding, suggestion: undefined, problem: withCause(finding.problem, texts['deposit-date']) }
    }
    const cures = (await this.curesAlone(finding, statement)) ?? (await this.cures(finding, statement, record, own))
    if (!cures) return { ...finding, suggestion: undefined }
    const looksTheSame = finding.suggestion!.normalize() === finding.value?.normalize()
    return looksTheSame ? { ...finding, problem: withCause(finding.problem, texts.decomposed) } : finding
  }

  /** Tries a rule about one value on that value alone, and remembers. Undefined if the rule needs the whole record. */
  private async curesAlone(finding: Diagnostic, { predicate, object }: Statement): Promise<boolean | undefined> {
    if (object.termType !== 'Literal' || !object.equals(finding.result!.value)) return undefined
    const key = JSON.stringify([ruleOf(finding), predicate.value, termKey(object), finding.suggestion])
    if (this.verdicts.has(key)) return this.verdicts.get(key)
    const statement = new Statement(ANY_RECORD, predicate, object)
    const record = { subject: ANY_RECORD, statements: [statement], place: finding.place }
    const before = await this.check(record)
    const verdict = countLike(finding, before) > 0 ? await this.cures(finding, statement, record, before) : undefined
    if (this.verdicts.size === REMEMBERED) this.verdicts.clear()
    if (key.length <= LONGEST_KEY) this.verdicts.set(key, verdict)
    return verdict
  }

  private async cures(finding: Diagnostic, statement: Statement, record: DcRecord, before: readonly Diagnostic[]) {
    const after = await this.check(withValues(record, statement, finding.suggestion!.split('||')))
    return countLike(finding, after) < countLike(finding, before)
  }
}

const isViolation = ({ problem }: Diagnostic): boolean => problem.severity === 'violation'

const ruleOf = ({ problem, result }: Diagnostic): string =>
  `${problem.code} ${result?.sourceShape.value} ${result?.component.value}`

function countLike(finding: Diagnostic, findings: readonly Diagnostic[]): number {
  const rule = ruleOf(finding)
  return findings.filter((other) => other.problem.code === finding.problem.code && ruleOf(other) === rule).length
}

/** The record's own statement for one that a profile saw, which may be a copy or dumbed down. */
function sourceOf(seen: Statement, { statements }: DcRecord): Statement | undefined {
  const read = seen.original ?? seen
  return (
    statements.find((one) => one.equals(seen)) ??
    statements.find((one) => (one.original ?? one).equals(read) && one.object.value === seen.object.value) ??
    statements.find((one) => one.equals(read))
  )
}

/** Marks as many violations of each rule as the repaired record has fewer. */
function markCleared(findings: Diagnostic[], before: readonly Diagnostic[], after: readonly Diagnostic[]): void {
  const cleared = new Map<string, number>()
  const count = (finding: Diagnostic, change: number): number => {
    const rule = ruleOf(finding)
    return cleared.set(rule, (cleared.get(rule) ?? 0) + change).get(rule)!
  }
  for (const finding of before.filter(isViolation)) count(finding, 1)
  for (const finding of after.filter(isViolation)) count(finding, -1)
  for (const finding of findings.filter(isViolation)) finding.fixable = count(finding, -1) >= 0
}

function withCause(problem: Problem, cause: Translations): Problem {
  return { ...problem, text: inEachLanguage((language) => `${problem.text[language]} ${cause[language]}`) }
}
