import { type Language, translate, inEachLanguage } from '../../support/message.js'
import { asSentence } from '../rule-text.js'
import type { Shape } from './builder.js'
import { constraintType, nodeTypes, type ValueRule } from './constraints.js'
import { ALTERNATIVE_RULES, SHAPE_EXPECTED } from './messages.js'
import { occurrencesOf } from './occurrences.js'
import type { Row } from './table.js'

// DCTAP repeats a property both to offer a choice (an IRI on one row, text on the next) and to extend a rule (a minimum
// on one row, a maximum on the next), without marking which. Rows that constrain the same aspect differently are
// treated as alternatives.

/** One of a set of alternative rows, with its value constraints. */
interface Alternative {
  readonly row: Row
  readonly rules: readonly ValueRule[]
}

/**
 * Maps each row that has alternatives to all the rows in its set. @param subjectOf a key that is equal for rows that
 * may be alternatives
 */
export function alternativesAmong(rows: readonly Row[], subjectOf: (row: Row) => string): Map<Row, Row[]> {
  const bySubject = new Map<string, Row[]>()
  for (const row of rows) {
    const subject = subjectOf(row)
    bySubject.set(subject, [...(bySubject.get(subject) ?? []), row])
  }
  const choices = [...bySubject.values()].map((alike) =>
    alike.filter((row) => alike.some((other) => other !== row && disagree(row, other))),
  )
  return new Map(choices.flatMap((choice) => choice.map((row) => [row, choice])))
}

function disagree(a: Row, b: Row): boolean {
  const differ = (answer: (row: Row) => string): boolean =>
    answer(a) !== '' && answer(b) !== '' && answer(a) !== answer(b)
  const columns = ['valueDataType', 'valueShape']
  // Two rows may each ask for the vocabulary of one scheme.
  if (constraintType(a) !== 'vocabulary' && (constraintType(a) ?? 'picklist') === (constraintType(b) ?? 'picklist'))
    columns.push('valueConstraint')
  return differ((row) => [...nodeTypes(row)].sort().join()) || columns.some((name) => differ((row) => row.text(name)))
}

export function anyRowRule(choice: readonly Alternative[]): ValueRule {
  return explained({ or: choice.map(fitting) }, 'or', choice)
}

/** `mandatory` and `repeatable` count only the values that fit their row. */
export function rowCountRules(alternative: Alternative): ValueRule[] {
  const { row } = alternative
  const common = { qualifiedValueShape: fitting(alternative) }
  const rules: ValueRule[] = []
  const { least, most, severity } = occurrencesOf(row)
  if (least !== undefined)
    rules.push({ ...explained({ ...common, qualifiedMinCount: least }, 'min-count', [alternative]), severity })
  if (most !== undefined) rules.push(explained({ ...common, qualifiedMaxCount: most }, 'max-count', [alternative]))
  return rules
}

const fitting = ({ rules }: Alternative): Shape => ({ and: rules.map(({ shape }) => shape) })

function explained(shape: Shape, code: keyof typeof ALTERNATIVE_RULES, choice: readonly Alternative[]): ValueRule {
  const rows = choice.map(({ row }) => row.line).join(', ')
  const message = inEachLanguage((language) => {
    const asked = choice.map((one) => (choice.length > 1 ? `(${one.row.line}) ` : '') + demands(one, language))
    return translate(ALTERNATIVE_RULES[code], language, { rows, asked: asked.join(' ') })
  })
  return { shape, explanation: { code, message } }
}

/** Describes a row's constraints. The only kind of rule with no explanation is a value shape. */
function demands({ row, rules }: Alternative, language: Language): string {
  const valueShape = translate(SHAPE_EXPECTED, language, { limit: row.text('valueShape') })
  return rules
    .map(({ explanation }) => (explanation ? asSentence(explanation.message)[language] : valueShape))
    .join(' ')
}
