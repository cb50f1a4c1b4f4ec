import type { Diagnostic, Notify } from '../../model/diagnostic.js'
import { DC } from '../../model/namespaces.js'
import { describePlace } from '../../model/place.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { termText } from '../../model/terms.js'
import { isPlainDeposit, TIMESTAMP_FORM } from '../../records/deposit-dates.js'
import { abbreviate, inEachLanguage, translate } from '../../support/message.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { Vocabulary } from '../../vocabulary/vocabulary.js'
import { Property } from '../conditions/property.js'
import type { TestOptions } from '../conditions/value-test.js'
import type { Fixer } from '../fix/fixer.js'
import { fillTemplate } from './answer.js'
import { type Decision, placeKey, REPEATED_RECORD, TOTAL_RECORD } from './decisions.js'
import { FieldNames, headerKey, propertyKey } from './field-name.js'
import { type Change, change, isAtFault, isFix, isOutdated, warningAt } from './findings.js'
import * as messages from './messages.js'
import { Rivals, Row } from './rivals.js'
import {
  datesOfWork,
  fits,
  isAbout,
  linked,
  namesOf,
  NewValues,
  rewritten,
  textOf,
  valuesOf,
  withReplacements,
} from './values.js'

/** An answer may raise a question that another row answers. A chain longer than this is taken for a circle. */
const MOST_STEPS = 24

/** Tells which rules a record breaks. */
export interface RuleCheck {
  knows(rule: string): boolean
  /** Whether adding values to a record can make it break the rule. */
  isConditional(rule: string): boolean
  /** A quick test, for a rule that asks only for some value. */
  isPlainlyMet(rule: string, record: DcRecord): boolean
  /** Checks once, and answers for any rule and `propertyKey`. */
  broken(record: DcRecord): (rule: string, property: string) => boolean
}

export interface DeciderSettings extends TestOptions {
  readonly decisions: readonly Decision[]
  readonly base?: string
  readonly hierarchy: Hierarchy
  readonly fixer: Fixer
  readonly rules: RuleCheck
}

/** A row that has matched a record. */
export interface Answered {
  /** Its index among the rows of the sheet. */
  readonly row: number
  /** The value that it matched, and those that it wrote. */
  readonly value: string
  readonly written: readonly string[]
}

export type DecidedRecord = DcRecord & { readonly answered?: readonly Answered[] }

/** One record on its way through the answers. */
interface Work {
  /** As `--fix` left it. */
  readonly start: DcRecord
  readonly answered: Answered[]
  /** The rows that could not be applied. */
  warnings: Map<Row, Diagnostic> | undefined
  /** The questions about missing values that have had their answer. */
  readonly filled: Rivals[]
  /** Set while values have only been added since the rules were checked. */
  onlyAdded: boolean
  record: DcRecord
  /** What the latest step has changed. */
  changes: Change[]
}

/** Applies `--fix` and then the answers of a sheet, until nothing changes. So applying it twice equals applying it once. */
export class Decider {
  private readonly names: FieldNames
  private readonly newValues: NewValues
  private readonly byIndex = new Map<number, Row>()
  /** By `propertyKey`, and then by text. */
  private readonly values = new Map<string, Map<string, Rivals>>()
  private readonly links = new Map<string, Map<string, Rivals>>()
  private readonly missing = new Map<string, { rule: string; rivals: Rivals }>()
  private readonly duplicates = new Map<string, Rivals>()
  private readonly droppedLast: ReadonlySet<string>
  private readonly used = new Set<number>()
  private readonly elementOf = (iri: string): string | undefined => this.settings.hierarchy.elementOf(iri)

  constructor(private readonly settings: DeciderSettings) {
    const { decisions, hierarchy, dateOrder, base } = settings
    this.names = new FieldNames(base)
    this.newValues = new NewValues(this.names)
    const vocabulary = new Vocabulary({})
    const properties = new Map<string, Property>()
    const propertyOf = (written: string): Property =>
      entry(properties, written, () => new Property(written, vocabulary))
    const context = { names: this.names, vocabulary, hierarchy, dateOrder, propertyOf }
    // The reader has applied the answers about columns.
    for (const decision of decisions) if (decision.kind !== 'column') this.index(new Row(decision, context))
    this.droppedLast = new Set(decisions.filter(({ droppedLast }) => droppedLast).map(({ field }) => headerKey(field)))
  }

  /** The record as the answers leave it; undefined if one drops it. */
  decide(read: DcRecord, notify: Notify): DecidedRecord | undefined {
    const fixes: Diagnostic[] = []
    const start = this.settings.fixer.fix(read, (diagnostic) => fixes.push(diagnostic))
    const work: Work = {
      start,
      record: start,
      answered: [],
      warnings: undefined,
      filled: [],
      changes: [],
      onlyAdded: false,
    }
    if (this.duplicates.size > 0 && this.drops(work, notify)) return undefined
    const changes = this.settle(work)
    const { record, answered } = work
    for (const diagnostic of fixes) if (record === start || !isOutdated(diagnostic, record)) notify(diagnostic)
    for (const diagnostic of changes) notify(diagnostic)
    work.warnings?.forEach((diagnostic) => notify(diagnostic))
    const kept = this.droppedLast.size === 0 ? record : this.withoutDroppedColumns(record)
    // Each spread on the way has given the record another hidden class, which slows every later step. This gives one.
    return Object.assign({}, kept, { answered: answered.length === 0 ? undefined : answered })
  }

  /** Reports, at their cells, the answers that are at fault for some of a record's findings. */
  audit({ answered }: DecidedRecord, findings: readonly Diagnostic[], notify: Notify): void {
    if (answered === undefined) return
    for (const finding of findings) {
      for (const answer of answered) {
        const row = this.byIndex.get(answer.row)!
        if (!isAtFault(row, answer.written, finding)) continue
        const finished = inEachLanguage((language) => translate(finding.problem.text, language, finding.params))
        notify(warningAt(row, messages.BREAKS_PROFILE, { finding: finished }))
      }
    }
  }

  /** The rows that have matched since the last call, by their index. */
  takeUsed(): number[] {
    const used = [...this.used]
    this.used.clear()
    return used
  }

  private index(row: Row): void {
    const { index, kind, value, rule } = row.decision
    const { key, language } = row.field
    this.byIndex.set(index, row)
    if (kind === 'duplicate') return entry(this.duplicates, value, () => new Rivals()).add(row)
    if (kind === 'missing') {
      return entry(this.missing, `${rule} ${key} ${language}`, () => ({ rule, rivals: new Rivals() })).rivals.add(row)
    }
    const byText = entry(kind === 'link' ? this.links : this.values, key, () => new Map<string, Rivals>())
    entry(byText, value.normalize(), () => new Rivals()).add(row)
  }

  private drops(work: Work, notify: Notify): boolean {
    const { record } = work
    const applies = ({ decision: { rule, answer, repeats } }: Row): boolean =>
      rule === TOTAL_RECORD
        ? record.isTotal === true
        : rule !== REPEATED_RECORD || answer === 'keep' || repeats?.includes(placeKey(record.place)) === true
    for (const name of namesOf(record, this.settings.hierarchy)) {
      const row = this.chosen(this.duplicates.get(name), work, applies)
      if (row === undefined) continue
      this.note(work, row, name, [])
      if (row.decision.answer === 'keep') continue
      const params = { name: abbreviate(name), cell: describePlace(row.decision.place) }
      notify({ problem: messages.DROPPED_RECORD, place: record.place, params, focus: termText(record.subject) })
      return true
    }
    return false
  }

  /** Takes steps until none changes the record, and returns the changes. Links come last, as they end a chain. */
  private settle(work: Work): Diagnostic[] {
    const log: Diagnostic[] = []
    for (let step = 0; step < MOST_STEPS; step++) {
      if (this.advance(work, this.replace(work, this.values), log)) work.onlyAdded = false
      else if (!this.advance(work, this.add(work), log) && !this.advance(work, this.replace(work, this.links), log)) {
        return log
      }
    }
    for (const { row } of work.changes) warn(work, row, warningAt(row, messages.GOES_ROUND))
    work.record = work.start
    work.answered.length = 0
    return []
  }

  /** Fixes what a step has written, and tells whether the record has changed. */
  private advance(work: Work, stepped: DcRecord, log: Diagnostic[]): boolean {
    const { record, changes } = work
    if (stepped === record) return false
    const { fixer } = this.settings
    const fixes: Diagnostic[] = []
    // Answers seldom need fixing, and it is quicker to find that out from the elements that they have touched.
    const elements = changes.map(({ diagnostic }) => this.elementOf(diagnostic.path!))
    const isTouched = (one: Statement): boolean =>
      elements.includes(this.elementOf(one.predicate.value)) || !isAbout(one, stepped)
    const touched = { ...stepped, statements: stepped.statements.filter(isTouched) }
    const isClean = fixer.fix(touched, () => {}) === touched
    const next = isClean ? stepped : fixer.fix(stepped, (diagnostic) => fixes.push(diagnostic))
    if (isSame(next, record)) return false
    for (const { diagnostic } of changes) log.push(diagnostic)
    for (const diagnostic of fixes) if (isFix(diagnostic)) log.push(diagnostic)
    work.record = next
    return true
  }

  private replace(work: Work, rows: ReadonlyMap<string, ReadonlyMap<string, Rivals>>): DcRecord {
    const { record } = work
    if (rows.size === 0) return record
    let replacements: Map<Statement, Statement[]> | undefined
    for (const statement of record.statements) {
      const byText = rows.get(propertyKey(statement.predicate.value))
      if (byText === undefined || !isAbout(statement, record)) continue
      const { object } = statement
      const isLink = object.termType === 'NamedNode'
      const before = textOf(statement, record)?.value
      if (before === undefined || (isLink && rows === this.links)) continue
      const otherName = isLink ? object.value : isPlainDeposit(statement, record) ? TIMESTAMP_FORM : undefined
      const rivals = byText.get(before) ?? (otherName === undefined ? undefined : byText.get(otherName))
      const row = rivals && this.chosen(rivals, work, ({ field }) => fits(statement, field, record))
      if (row === undefined) continue
      const { kind, answer } = row.decision
      const texts = this.fill(row, work)
      this.note(work, row, before, texts ?? [])
      if (answer === 'keep' || texts === undefined) continue
      if (replacements === undefined) work.changes = []
      const links = kind === 'link' && answer !== 'drop'
      ;(replacements ??= new Map()).set(
        statement,
        links ? linked(statement, answer, record) : rewritten(statement, texts, record),
      )
      const problem =
        answer === 'drop' ? messages.DROPPED_VALUE : links ? messages.DECIDED_LINK : messages.DECIDED_VALUE
      work.changes.push(change(problem, row, statement, record, texts, before))
    }
    return replacements === undefined ? record : withReplacements(record, replacements)
  }

  private add(work: Work): DcRecord {
    let { record } = work
    if (record.auxiliary) return record
    const { rules } = this.settings
    let broken: ReturnType<RuleCheck['broken']> | undefined
    const isWanted = ({ field, decision: { rule } }: Row): boolean =>
      rule !== '' && rules.knows(rule)
        ? !rules.isPlainlyMet(rule, work.record) && (broken ??= rules.broken(work.record))(rule, field.key)
        : valuesOf(work.record, field, this.elementOf).length === 0
    let waits = false
    for (const { rule, rivals } of this.missing.values()) {
      if (work.filled.includes(rivals) || (work.onlyAdded && !rules.isConditional(rule))) continue
      const rows = rivals.choose(versionsOf(work))
      const row = rows.length > 0 && isWanted(rows[0]!) ? this.single(rows, work) : undefined
      if (row === undefined) continue
      const texts = this.fill(row, work)
      this.note(work, row, '', texts ?? [])
      // Another row may yet supply the field that this one copies.
      if (texts === undefined) waits = true
      else work.filled.push(rivals)
      for (const text of texts ?? []) {
        const made = this.newValues.make(record, row.field, text)
        const next = this.withAdded(record, made, row, text)
        if (next === record) continue
        if (record === work.record) work.changes = []
        work.changes.push(change(messages.DECIDED_MISSING, row, made[0]!, record, [text]))
        record = next
      }
    }
    work.onlyAdded = !waits
    return record
  }

  private withAdded(record: DcRecord, made: readonly Statement[], { field }: Row, text: string): DcRecord {
    const { statements, declarations = [] } = record
    const isSibling = (one: Statement): boolean =>
      propertyKey(one.predicate.value) === field.key && isAbout(one, record)
    if (statements.some((one) => isSibling(one) && fits(one, field, record) && textOf(one, record)?.value === text))
      return record
    // Harvesters read the first type.
    const first = field.key === DC + 'type' ? statements.findIndex(isSibling) : -1
    const added = { ...record, statements: statements.toSpliced(first === -1 ? statements.length : first, 0, ...made) }
    const { declaration } = field.column.field
    if (declaration === undefined || declarations.some((one) => one.equals(declaration))) return added
    return { ...added, declarations: [...declarations, declaration] }
  }

  private chosen(rivals: Rivals | undefined, work: Work, applies: (row: Row) => boolean): Row | undefined {
    return rivals && this.single(rivals.choose(versionsOf(work), applies), work)
  }

  /** Where rows disagree, none of them acts. */
  private single(rows: readonly Row[], work: Work): Row | undefined {
    if (rows.length <= 1) return rows[0]
    for (const row of rows) {
      const other = rows.find((one) => one !== row)!.decision
      this.note(work, row, row.decision.value, [])
      warn(
        work,
        row,
        warningAt(row, messages.BOTH_HOLD, {
          answer: abbreviate(other.answer),
          place: describePlace(work.record.place),
        }),
      )
    }
    return undefined
  }

  /** The texts that an answer stands for; undefined if the record cannot fill it in. */
  private fill(row: Row, work: Work): string[] | undefined {
    const texts: string[] = []
    for (const template of row.templates) {
      const filled = fillTemplate(template, (name) => this.textsOf(name, work.record))
      if (typeof filled !== 'string') texts.push(...filled)
      else {
        const problem = filled === 'empty' ? messages.EMPTY_FIELD : messages.UNEVEN_FIELDS
        warn(work, row, warningAt(row, problem, { place: describePlace(work.record.place) }))
        return undefined
      }
    }
    work.warnings?.delete(row)
    return texts
  }

  /** The texts of the column with that header, whatever it is read as, or else of the field with that name. */
  private textsOf(name: string, record: DcRecord): string[] {
    const field = this.names.of(name)
    const key = headerKey(name)
    const isInColumn = (one: Statement): boolean => headerKey(one.origin.field ?? '') === key && isAbout(one, record)
    let statements = field.known ? [] : record.statements.filter(isInColumn)
    if (statements.length === 0) statements = valuesOf(record, field, this.elementOf)
    if (field.key === DC + 'date') statements = datesOfWork(statements, record)
    return statements.flatMap((one) => textOf(one, record)?.value ?? [])
  }

  private note({ answered }: Work, { decision: { index } }: Row, value: string, written: readonly string[]): void {
    this.used.add(index)
    const earlier = answered.findIndex(({ row }) => row === index)
    answered[earlier === -1 ? answered.length : earlier] = { row: index, value, written }
  }

  private withoutDroppedColumns(record: DcRecord): DcRecord {
    // What an answer has written there goes too.
    const dropped = record.statements.filter(({ origin }) => this.droppedLast.has(headerKey(origin.field ?? '')))
    return dropped.length === 0 ? record : withReplacements(record, new Map(dropped.map((one) => [one, []])))
  }
}

function warn(work: Work, row: Row, warning: Diagnostic): void {
  ;(work.warnings ??= new Map()).set(row, warning)
}

const versionsOf = ({ start, record }: Work): DcRecord[] => (record === start ? [start] : [start, record])

function isSame({ statements: one }: DcRecord, { statements: other }: DcRecord): boolean {
  const isAlike = ({ predicate, object }: Statement, index: number): boolean =>
    predicate.equals(other[index]!.predicate) &&
    (object.equals(other[index]!.object) ||
      (object.termType === 'BlankNode' && other[index]!.object.termType === 'BlankNode'))
  return one.length === other.length && one.every(isAlike)
}

function entry<Value>(map: Map<string, Value>, key: string, make: () => Value): Value {
  return map.get(key) ?? map.set(key, make()).get(key)!
}
