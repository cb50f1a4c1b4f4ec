import type { Diagnostic } from '../model/diagnostic.js'
import { EXCEL_CELL_LENGTH } from '../formats/tables/xlsx/limits.js'
import { SEVERITIES } from '../model/problem.js'
import { choicesFor } from '../profiles/choices.js'
import type { ProfileSet } from '../profiles/profile-set.js'
import { isPlainDeposit, TIMESTAMP_FORM } from '../records/deposit-dates.js'
import { messageOf } from '../reports/finding.js'
import { detach } from '../support/detach.js'
import type { Language } from '../support/message.js'
import { propertyKey } from '../transforms/decide/field-name.js'
import { conditionsOn, tellApart } from './conditions.js'
import { WHY } from './messages.js'
import { type Proposal, proposeCopy, proposeValue } from './proposals.js'
import { fieldFor, type Question, type Seen, type Value } from './question.js'

/** Each record has its own identifier, title and end of embargo. */
const OWN_ELEMENTS = /\/(?:identifier|title)$/
const OWN_RULES = new Set(['embargo-end-missing'])

interface Tally {
  readonly question: Question
  /** The number of the latest record that it has counted. */
  last?: number
  /** How many of its records each proposal suits. */
  proposals?: Map<string, { proposal: Proposal; records: number }>
}

/** Drafts a row for each faulty value and each missing one. */
export class Faults {
  private readonly shared = new Map<string, Tally>()
  /** The questions about one record each, by rule and field. */
  private readonly own = new Map<string, { question: Question; conditions: string[] }[]>()
  private readonly choices = new Map<string, string[]>()
  private records = 0
  private exceptions: readonly Diagnostic[] = []

  constructor(
    private readonly profile: ProfileSet | undefined,
    private readonly language: Language,
  ) {}

  /**
   * Returns how many of the violations no row can answer.
   * @param exceptions those of the findings whose general answer does not suit this record
   */
  see(seen: Seen, findings: readonly Diagnostic[], exceptions: readonly Diagnostic[]): number {
    this.records++
    this.exceptions = exceptions
    return findings.filter((finding) => !this.ask(seen, finding) && finding.problem.severity === 'violation').length
  }

  questions(): Question[] {
    const shared = Array.from(this.shared.values(), ({ question, proposals }) => {
      const [best] = [...(proposals?.values() ?? [])].sort((a, b) => b.records - a.records)
      return best !== undefined && best.records * 2 > question.records
        ? this.proposing(question, best.proposal)
        : question
    })
    const own = [...this.own.values()].flatMap((asked): Question[] => {
      const { question: first } = asked[0]!
      // When most records lack a title, it is in another field, and one answer can copy it.
      if (
        first.kind === 'missing' &&
        first.field!.endsWith(':title') &&
        asked.length > 1 &&
        asked.length * 2 > this.records
      ) {
        return [{ ...first, records: asked.length }]
      }
      const rows = new Map<string, Question>()
      const distinct = [...new Set(asked.map(({ conditions }) => conditions))]
      const wheres = new Map(tellApart(distinct).map((where, index) => [distinct[index]!, where]))
      for (const { question, conditions } of asked) {
        const where = wheres.get(conditions)!
        const known = rows.get(`${question.value} ${where}`)
        if (known !== undefined) known.records++
        else rows.set(`${question.value} ${where}`, { ...question, where })
      }
      return [...rows.values()]
    })
    return [...shared, ...own]
  }

  /** Whether a row can answer the finding. */
  private ask(seen: Seen, finding: Diagnostic): boolean {
    const { path, result, problem, statement } = finding
    if (path === undefined || seen.record.auxiliary) return false
    // A rule about all of a record's identifiers asks for one more. It names the first, but that must stay.
    if (result !== undefined && result.path === undefined && path.endsWith('/identifier')) {
      this.askForMissing(seen, finding)
      return true
    }
    if (finding.value !== undefined) {
      const value = seen.values.find(({ property, text }) => text === finding.value && property === path)
      if (value === undefined || value.text.length > EXCEL_CELL_LENGTH) return false
      // No two records have the same time of deposit, yet one answer suits them all.
      const text = isPlainDeposit(value.statement, seen.record) ? TIMESTAMP_FORM : value.text
      const key = `value ${propertyKey(path)} ${text}`
      const known = this.shared.get(key)
      if (known === undefined || SEVERITIES.indexOf(problem.severity) < SEVERITIES.indexOf(known.question.severity)) {
        const question = this.valueQuestion(seen, finding, { ...value, text })
        this.shared.set(detach(key), {
          question: {
            ...question,
            choices: question.choices ?? known?.question.choices,
            records: known?.question.records ?? 0,
          },
          last: known?.last,
        })
      }
      count(this.shared.get(key)!, this.records)
      return true
    }
    if (result === undefined || result.sourceConstraint !== undefined || !result.focusNode.equals(seen.record.subject))
      return false
    if (/MaxCount/.test(result.component.value)) return this.askAboutSurplus(seen, finding)
    if (statement !== undefined || /UniqueLang/.test(result.component.value)) return false
    this.askForMissing(seen, finding)
    return true
  }

  private askForMissing(seen: Seen, finding: Diagnostic): void {
    const { path, problem } = finding
    const key = `missing ${problem.code} ${path}`
    const proposal = proposeCopy(seen, finding)
    const question = (): Question => ({ ...this.question('missing', seen, finding), choices: this.choicesOf(finding) })
    const isOwn = OWN_RULES.has(problem.code) || OWN_ELEMENTS.test(path!) || this.exceptions.includes(finding)
    if (problem.severity === 'violation' && isOwn) {
      return this.askOfRecord(key, seen, [this.proposing(question(), proposal)])
    }
    let tally = this.shared.get(key)
    if (tally === undefined) this.shared.set(key, (tally = { question: { ...question(), records: 0 } }))
    count(tally, this.records)
    if (proposal === undefined) return
    const votes = (tally.proposals ??= new Map()).get(proposal.answer)
    tally.proposals.set(proposal.answer, { proposal, records: (votes?.records ?? 0) + 1 })
  }

  /** Asks about the values past a limit. The user may put others in their place. */
  private askAboutSurplus(seen: Seen, finding: Diagnostic): boolean {
    const { statement, result, problem, path } = finding
    const start = seen.values.findIndex((value) => value.statement === statement)
    const first = seen.values[start]
    if (first === undefined) return false
    const isQualified = /Qualified/.test(result!.component.value)
    const alike = seen.values
      .slice(start)
      .filter(
        ({ property, language }) =>
          propertyKey(property) === propertyKey(first.property) && (!isQualified || language === first.language),
      )
    const surplus = alike.slice(0, (result!.actual ?? 0) - Number(result!.expected?.[0]?.value) || 1)
    const questions = surplus.map(({ text }) => {
      const question = this.question('value', seen, finding)
      return { ...question, value: detach(text), why: `${question.why} ${WHY.surplus[this.language]}` }
    })
    this.askOfRecord(`surplus ${problem.code} ${path}`, seen, questions)
    return true
  }

  private askOfRecord(key: string, seen: Seen, questions: readonly Question[]): void {
    const conditions = conditionsOn(seen)
    const asked = this.own.get(key) ?? this.own.set(key, []).get(key)!
    // Thousands of rows may give the same reason.
    const shared = asked.at(-1)?.question.why
    for (const question of questions)
      asked.push({ question: question.why === shared ? { ...question, why: shared } : question, conditions })
  }

  private valueQuestion(seen: Seen, finding: Diagnostic, value: Value): Question {
    const { dmy, mdy } = finding.params ?? {}
    const choices = dmy === undefined ? this.choicesOf(finding) : [String(dmy), String(mdy)]
    const question = { ...this.question('value', seen, finding), value: detach(value.text), choices }
    return dmy === undefined ? this.proposing(question, proposeValue(seen, value, finding, choices ?? [])) : question
  }

  private question(kind: 'value' | 'missing', { example }: Seen, finding: Diagnostic): Question {
    const { code, severity } = finding.problem
    const why = detach(messageOf(finding, this.language))
    return { kind, field: fieldFor(finding.path!), rule: code, severity, records: 1, why, example }
  }

  private proposing(question: Question, proposal: Proposal | undefined): Question {
    if (proposal === undefined) return question
    const why = proposal.why === undefined ? question.why : `${question.why} ${proposal.why[this.language]}`
    return { ...question, proposal: proposal.answer, why }
  }

  private choicesOf({ result, path }: Diagnostic): string[] | undefined {
    if (result === undefined) return undefined
    const key = `${result.sourceShape.value} ${path}`
    let choices = this.choices.get(key)
    if (choices === undefined) {
      const lists = this.profile?.members.map(({ shapes }) =>
        choicesFor(shapes, result.sourceShape, path!, this.language),
      )
      this.choices.set(key, (choices = lists?.find(({ length }) => length > 0) ?? []))
    }
    return choices.length === 0 ? undefined : choices
  }
}

function count(tally: Tally, record: number): void {
  if (tally.last !== record) tally.question.records++
  tally.last = record
}
