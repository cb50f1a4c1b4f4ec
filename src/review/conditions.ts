import { detach } from '../support/detach.js'
import { parseCondition } from '../transforms/conditions/condition.js'
import { fieldFor, type Seen, type Value } from './question.js'

const LONGEST_VALUE = 300
const MOST_CONDITIONS = 5
/** What tells records apart best comes first. A column of the user's own, which has no element, is often a number. */
const TELLING = ['identifier', 'title', undefined, 'creator', 'date', 'description']

/** The condition that a record has a value; undefined if it cannot be written on one line. */
export function conditionFor({ property, text }: Pick<Value, 'property' | 'text'>): string | undefined {
  if (text === '' || text.length > LONGEST_VALUE || /[\n\r]/.test(text)) return undefined
  return [text, `"${text}"`, `'${text}'`]
    .map((value) => `${fieldFor(property)} = ${value}`)
    .find((written) => {
      try {
        return parseCondition(written).value === text
      } catch {
        return false
      }
    })
}

/** Conditions that a record meets, the most telling first. */
export function conditionsOn({ values, record }: Seen): string[] {
  const address = values.find(({ element, text }) => element === 'identifier' && text === record.subject.value)
  const ranked = TELLING.flatMap((wanted) => values.filter(({ element }) => element === wanted))
  const conditions = new Set<string>()
  for (const value of [...(address ? [address] : []), ...ranked, ...values]) {
    const condition = conditionFor(value)
    if (condition !== undefined && conditions.add(detach(condition)).size === MOST_CONDITIONS) break
  }
  return [...conditions]
}

/** For each record, the first of its conditions that none of the others meets, or else all of them. */
export function tellApart(records: readonly (readonly string[])[]): string[] {
  const counts = new Map<string, number>()
  for (const condition of records.flat()) counts.set(condition, (counts.get(condition) ?? 0) + 1)
  return records.map((conditions) => conditions.find((one) => counts.get(one) === 1) ?? conditions.join('\n'))
}
