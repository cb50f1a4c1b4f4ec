import { readRule } from '../../formats/map-file.js'
import { DckitError } from '../../model/error.js'
import { isAbsoluteIri } from '../../model/iri.js'
import { shortName } from '../../model/namespaces.js'
import { describePlace, type Place } from '../../model/place.js'
import type { MapRule } from '../../model/read-settings.js'
import { abbreviate } from '../../support/message.js'
import { nearestProperty, unbracketed } from '../../vocabulary/names.js'
import { Vocabulary } from '../../vocabulary/vocabulary.js'
import { type Condition, parseCondition } from '../conditions/condition.js'
import { valueTest } from '../conditions/value-test.js'
import { fieldsIn, parseAnswer } from './answer.js'
import { FieldNames, headerKey } from './field-name.js'
import * as messages from './messages.js'
import type { DecisionRow } from './row.js'
import type { Sheet, SheetRow } from './sheet.js'

/** An answered row, checked. It is plain data, since threads and workers apply it. */
export interface Decision {
  /** The position of its row among those of the sheet. */
  readonly index: number
  readonly kind: DecisionRow['kind']
  readonly field: string
  readonly value: string
  readonly rule: string
  readonly where: readonly Condition[]
  readonly answer: string
  /** The cell of the answer. */
  readonly place: Place
  /** On a dropped column that other rows read: it is dropped after them, and not by the reader. */
  readonly droppedLast?: boolean
  /** On a row that drops the repeats of a record: their places, by `placeKey`. */
  readonly repeats?: readonly string[]
}

/** The answers of a sheet, and what a run has to do with them before it starts. */
export interface CheckedSheet {
  readonly decisions: readonly Decision[]
  readonly map: readonly MapRule[]
  /** Names that are right only if the input has such a column, each with its first cell. */
  readonly unknown: ReadonlyMap<string, Place>
}

/** The `rule` of a duplicate row whose records have no name that tells them apart. The first of them stays. */
export const REPEATED_RECORD = 'duplicate-subject'

/** The `rule` of a duplicate row that applies only while its record looks like the total of a table. */
export const TOTAL_RECORD = 'total-row'

export const placeKey = ({ file, sheet, line, column, record }: Place): string =>
  [file, sheet, line, column, record].join(' ')

/** Checks every row, answered or not. A mistake stops the run at its cell, because it could change every record. */
export function checkSheet({ rows }: Sheet, map: readonly MapRule[] = []): CheckedSheet {
  const checker = new RowChecker(rows, map)
  const decisions = rows.flatMap((row, index) => checker.check(row, index) ?? [])
  const isRead = ({ kind, answer, field }: Decision): boolean =>
    kind === 'column' && answer === 'drop' && checker.mentioned.has(headerKey(field))
  return {
    decisions: decisions.map((decision) => (isRead(decision) ? { ...decision, droppedLast: true } : decision)),
    map: decisions
      .filter(({ kind }) => kind === 'column')
      .map((decision) => (isRead(decision) ? { field: decision.field } : columnRule(decision)))
      .map((rule) => ({ ...rule, decided: true })),
    unknown: checker.unknown,
  }
}

export function unknownName(name: string, cell: Place): DckitError {
  const near = nearestProperty(name)
  const params = { name: abbreviate(name), near: near === undefined ? '' : shortName(near) }
  return new DckitError(near === undefined ? messages.UNKNOWN_NAME : messages.MISSPELT_NAME, params, cell)
}

/** The same for two rows that ask the same question. */
export function questionKey(
  { kind, field = '', value = '', rule = '', where = '' }: DecisionRow,
  names: FieldNames,
): string {
  if (kind === 'column') return `${kind} ${headerKey(field || value)}`
  const { key, language, scheme } = names.of(field)
  const property = kind === 'duplicate' ? '' : `${key} ${language} ${scheme?.iri.value ?? ''}`
  return [kind, property, kind === 'missing' ? rule : value.normalize(), where].join('\n')
}

function columnRule({ field, answer, place }: Decision): MapRule {
  return answer === 'keep' ? { field } : readRule({ field, target: answer }, place)
}

class RowChecker {
  readonly unknown = new Map<string, Place>()
  /** The `headerKey` of each name that an answered row reads. */
  readonly mentioned = new Set<string>()
  /** For each header that the sheet or the map knows, what it is read as. */
  private readonly targets = new Map<string, string | undefined>()
  private readonly names = new FieldNames()
  private readonly vocabulary = new Vocabulary({})
  private readonly asked = new Map<string, Decision>()

  constructor(rows: readonly SheetRow[], map: readonly MapRule[]) {
    for (const { kind, field, value, answer } of rows.map(({ row }) => row)) {
      const key = headerKey(field ?? value ?? '')
      if (kind !== 'column' || (answer === undefined && this.targets.has(key))) continue
      this.targets.set(key, answer === 'keep' || answer === 'drop' ? undefined : answer)
    }
    for (const { field, property } of map) this.targets.set(headerKey(field), property)
  }

  /** The row's decision, unless it has no answer or repeats an earlier row. */
  check({ row, cell }: SheetRow, index: number): Decision | undefined {
    const { kind, value = '', rule = '' } = row
    const answer = kind === 'link' ? unbracketed(row.answer ?? '') : (row.answer ?? '')
    const name = (written: string, place: Place): string => {
      const key = headerKey(written)
      if (answer !== '') this.mentioned.add(key)
      if (this.targets.has(key) || this.names.of(written).known) return this.targets.get(key) ?? written
      if (!this.unknown.has(written)) this.unknown.set(written, place)
      return written
    }
    let field = row.field ?? (kind === 'column' ? value : '')
    if (kind === 'duplicate' && value === '') throw new DckitError(messages.NO_RECORD_NAMED, {}, cell('value'))
    if (kind !== 'duplicate' && field === '') throw new DckitError(messages.NO_FIELD, {}, cell('field'))
    if (kind === 'column' && row.where) throw new DckitError(messages.COLUMN_WITH_WHERE, {}, cell('where'))
    if (kind !== 'column' && kind !== 'duplicate') field = name(field, cell('field'))
    const where = this.conditions(row.where ?? '', cell('where')).map((condition) => ({
      ...condition,
      property: name(condition.property, cell('where')),
    }))
    if (answer === '') return undefined

    const place = cell('answer')
    checkAnswer(kind, answer, place)
    if (kind === 'value' || kind === 'missing') {
      for (const written of parseAnswer(answer).flatMap(fieldsIn)) name(written, place)
    }
    const decision = { index, kind, field, value, rule, where, answer, place }
    const key = questionKey({ ...row, field }, this.names)
    const earlier = this.asked.get(key)
    if (earlier === undefined) return this.asked.set(key, decision).get(key)
    if (earlier.answer === answer) return undefined
    const params = { answer: abbreviate(earlier.answer), cell: describePlace(earlier.place) }
    throw new DckitError(messages.ROWS_DISAGREE, params, place)
  }

  private conditions(text: string, cell: Place): Condition[] {
    try {
      const conditions = text.split('\n').flatMap((line) => (line.trim() === '' ? [] : parseCondition(line)))
      // Making a test refuses a value that its operator cannot compare.
      for (const condition of conditions) if (condition.operator !== '=') valueTest(condition, this.vocabulary, {})
      return conditions
    } catch (error) {
      throw error instanceof DckitError ? new DckitError(error.problem, error.params, cell) : error
    }
  }
}

function checkAnswer(kind: Decision['kind'], answer: string, cell: Place): void {
  const params = { answer: abbreviate(answer) }
  if (kind === 'missing' && answer === 'drop') throw new DckitError(messages.NOTHING_TO_DROP, params, cell)
  if (answer === 'keep' || answer === 'drop') return
  if (kind === 'duplicate') throw new DckitError(messages.NOT_KEEP_OR_DROP, params, cell)
  if (kind === 'link' && !isAbsoluteIri(answer)) throw new DckitError(messages.NOT_AN_IRI, params, cell)
  if (parseAnswer(answer).length === 0) throw new DckitError(messages.NO_VALUE, params, cell)
}
