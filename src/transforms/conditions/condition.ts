import { DckitError } from '../../model/error.js'
import { abbreviate } from '../../support/message.js'
import { BAD_CONDITION, JOINED_CONDITIONS } from './messages.js'

export type Comparison = '<' | '<=' | '>' | '>='

/** One `--where`. Without an operator, any value of the property will do. */
export interface Condition {
  property: string
  operator?: '=' | '~' | Comparison
  value: string
  /** If set, a record matches when none of its values passes. */
  negated: boolean
}

const CONDITION = /^(!)?\s*(<[^<>\s]+>|[^=!~<>]+)(?:\s*(!(?=[=~]))?(==?|~|[<>]=?)\s*(.*))?$/s
const SECOND_CONDITION = /\s(?:and|or|y|i|o|&&|\|\|)\s+[^\s=~<>]+\s*!?[=~<>]/i

export function parseCondition(written: string): Condition {
  const [, absent, property, not, operator, text = ''] = CONDITION.exec(written.trim()) ?? []
  const quoted = /^"(.*)"$|^'(.*)'$/s.exec(text)
  // Refuse `type = Text and date > 2000`: read as one value, it would silently match nothing.
  if (SECOND_CONDITION.test(text.replace(/^"[^"]*"|^'[^']*'/, '')))
    throw new DckitError(JOINED_CONDITIONS, { condition: abbreviate(written) })
  const value = quoted?.[1] ?? quoted?.[2] ?? text
  // `date => 2000` and `type <> Text` would otherwise search for a value that starts with a sign.
  const strayOperator = quoted === null && /^(?:[=~>]|<(?![^\s<>]+>))/.test(text)
  if (property === undefined || (operator !== undefined && (value === '' || strayOperator))) {
    throw new DckitError(BAD_CONDITION, { condition: abbreviate(written) })
  }
  return {
    property: property.trim(),
    operator: operator?.replace('==', '=') as Condition['operator'],
    value,
    negated: (absent === undefined) !== (not === undefined),
  }
}
