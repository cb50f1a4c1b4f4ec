import { BAD_CHOICE } from './messages.js'
import type { Row } from './table.js'
import { keyword, OBLIGATIONS } from './words.js'

/** How many values a row asks for. */
export interface Occurrences {
  readonly least?: number
  readonly most?: number
  /** Of a missing value, when the row only recommends one. */
  readonly severity?: string
}

const UNBOUNDED = /^(?:|\*|n|-1|∞|unbounded|unlimited|inf(?:inity)?|many|ilimitado|il·limitat)$/i
const CARDINALITY = /^[[(]?(\d+)(?: ?(?:\.{2,3}|…|[-–,:]) ?([\w*∞]+))?[\])]?$/

/** From `mandatory` and `repeatable`, `minOccur` and `maxOccur`, and a `cardinality` such as `1..n`. All hold. */
export function occurrencesOf(row: Row): Occurrences {
  const range = row.text('cardinality')
  const [, from = '', to = from] = CARDINALITY.exec(range) ?? []
  if (range !== '' && from === '')
    throw row.error('cardinality', BAD_CHOICE, { value: range, choices: '1, 0..1, 1..n' })
  const severity = OBLIGATIONS.get(keyword(row.text('mandatory')))
  const wanted = severity !== undefined || row.flag('mandatory')
  const least = Math.max(wanted ? 1 : 0, count(row, 'minOccur') ?? 0, count(row, 'cardinality', from) ?? 0)
  const limits = [
    row.flag('repeatable') === false ? 1 : undefined,
    count(row, 'maxOccur'),
    count(row, 'cardinality', to),
  ]
  const most = Math.min(...limits.map((limit) => limit ?? Infinity))
  return { least: least || undefined, most: most === Infinity ? undefined : most, severity }
}

function count(row: Row, column: string, text = row.text(column)): number | undefined {
  if (/^\d{1,9}(?:\.0)?$/.test(text)) return Number(text)
  if (UNBOUNDED.test(text)) return undefined
  throw row.error(column, BAD_CHOICE, { value: text, choices: '0, 1, 2, …, n' })
}
