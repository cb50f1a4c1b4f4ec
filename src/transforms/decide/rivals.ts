import { DC } from '../../model/namespaces.js'
import { describePlace } from '../../model/place.js'
import type { DcRecord } from '../../model/record.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import type { Vocabulary } from '../../vocabulary/vocabulary.js'
import type { Condition } from '../conditions/condition.js'
import { Pass } from '../conditions/pass.js'
import type { Property } from '../conditions/property.js'
import { type TestOptions, valueTest } from '../conditions/value-test.js'
import { parseAnswer, type Template } from './answer.js'
import type { Decision } from './decisions.js'
import type { FieldName, FieldNames } from './field-name.js'

/** The elements whose values `=` compares as plain text. */
const PLAIN_TEXT = new Set([undefined, ...['identifier', 'title', 'creator', 'subject'].map((name) => DC + name)])
const NAMES_ONE_RECORD = 1000

/** What rows need to be made ready, under one hierarchy. */
export interface Context extends TestOptions {
  readonly names: FieldNames
  readonly vocabulary: Vocabulary
  readonly hierarchy: Hierarchy
  /** The property that a condition names. */
  readonly propertyOf: (written: string) => Property
}

/** A decision, ready to be applied. */
export class Row {
  readonly field: FieldName
  /** The cell of its answer, as findings name it. */
  readonly cell: string
  readonly templates: readonly Template[]
  /** A text that every record has for which the row holds. */
  readonly needs: string | undefined
  /** Of the rows that hold, the narrowest wins. */
  readonly narrowness: number
  private pass: Pass | undefined

  constructor(
    readonly decision: Decision,
    private readonly context: Context,
  ) {
    const { field, answer, where } = decision
    const elementOf = ({ property }: Condition): string | undefined =>
      context.hierarchy.elementOf(context.names.of(property).column.field.predicate.value)
    const equalities = where.filter(({ operator, negated }) => operator === '=' && !negated)
    const plain = equalities.filter((one) => PLAIN_TEXT.has(elementOf(one)) && !one.value.startsWith('<'))
    this.field = context.names.of(field)
    this.cell = describePlace(decision.place)
    this.templates = answer === 'keep' || answer === 'drop' ? [] : parseAnswer(answer)
    this.needs = plain.find(({ property }) => !/type$/.test(property))?.value.normalize()
    this.narrowness =
      (equalities.some((one) => elementOf(one) === DC + 'identifier') ? NAMES_ONE_RECORD : 0) +
      where.length +
      (this.field.language || this.field.scheme ? 1 : 0)
  }

  holdsFor(record: DcRecord): boolean {
    if (this.decision.where.length === 0 || this.plainlyHolds(record)) return true
    return (this.pass ??= this.compile()).take(record, undefined)
  }

  /** A quick test, for the many rows that name one record by a value, just as the record has it. */
  private plainlyHolds({ subject, statements }: DcRecord): boolean {
    const { where } = this.decision
    if (where.length > 1 || this.needs === undefined) return false
    const { iri, language, scheme } = this.context.propertyOf(where[0]!.property)
    if (language !== undefined || scheme !== undefined) return false
    return statements.some(
      (one) =>
        one.object.value === this.needs &&
        one.object.termType === 'Literal' &&
        one.predicate.value === iri &&
        one.subject === subject,
    )
  }

  private compile(): Pass {
    const { vocabulary, hierarchy, propertyOf } = this.context
    const all = this.decision.where.map((condition) => ({
      property: propertyOf(condition.property),
      test: valueTest(condition, vocabulary, this.context),
      negated: condition.negated,
    }))
    return new Pass({ all, countBy: undefined, exact: false }, hierarchy)
  }
}

/** The rows that answer one question, each for the records that meet its conditions. */
export class Rivals {
  private readonly general: Row[] = []
  /** A sheet may have a row for each of thousands of records, so these are found by a text of the record. */
  private byText: Map<string, Row[]> | undefined
  /** Their lengths. Looking at a text's length is much quicker than hashing it. */
  private readonly lengths: boolean[] = []

  add(row: Row): void {
    const { needs } = row
    if (needs === undefined) return void this.general.push(row)
    this.byText ??= new Map()
    if (this.byText.get(needs)?.push(row) === undefined) this.byText.set(needs, [row])
    this.lengths[needs.length] = true
  }

  /**
   * The narrowest rows that hold. More than one means that they disagree.
   * @param versions the record as it was before any answer, and as it is now
   */
  choose(versions: readonly DcRecord[], applies?: (row: Row) => boolean): Row[] {
    let best: Row[] = []
    for (const row of this.candidates(versions)) {
      const lead = best.length === 0 ? 1 : row.narrowness - best[0]!.narrowness
      if (lead < 0 || applies?.(row) === false || !versions.some((record) => row.holdsFor(record))) continue
      if (lead > 0) best = [row]
      else if (best.every(({ decision }) => decision.answer !== row.decision.answer)) best.push(row)
    }
    return best
  }

  private candidates(versions: readonly DcRecord[]): readonly Row[] {
    const { byText, general, lengths } = this
    if (byText === undefined) return general
    let found: Row[] | undefined
    for (const { statements } of versions) {
      for (const { object } of statements) {
        const rows =
          object.value.length < lengths.length && lengths[object.value.length] ? byText.get(object.value) : undefined
        if (rows !== undefined) (found ??= []).push(...rows)
      }
    }
    return found === undefined ? general : [...found, ...general]
  }
}
