import type { Diagnostic, Notify } from '../../model/diagnostic.js'
import type { Statement } from '../../model/statement.js'
import { abbreviate } from '../../support/message.js'
import { AMBIGUOUS_DATE } from './messages.js'
import type { Repair } from './repairer.js'

// How much of a long value is shown before its first change.
const CONTEXT = 30

/** Reports the change to a statement's value, and any ambiguities left. */
export function reportRepair(
  { change, values, ambiguities }: Repair,
  statement: Statement,
  about: Pick<Diagnostic, 'focus' | 'path'>,
  notify: Notify,
): void {
  const { focus, path } = about
  const { place } = statement
  if (change !== undefined) {
    const value = statement.object.value
    const suggestion = values.join('||')
    const from = startOfExcerpt(value, suggestion)
    const params = { before: excerpt(value, from), after: excerpt(suggestion, from) }
    notify({ problem: change, place, params, focus, path, value, suggestion })
  }
  for (const { value, readings } of ambiguities) {
    notify({
      problem: AMBIGUOUS_DATE,
      place,
      params: { value, dmy: readings[0]!, mdy: readings[1]! },
      focus,
      path,
      value,
    })
  }
}

function startOfExcerpt(before: string, after: string): number {
  let same = 0
  while (same < before.length && before.charCodeAt(same) === after.charCodeAt(same)) same++
  if (same < 2 * CONTEXT) return 0
  const insidePair = /[\udc00-\udfff]/.test(before[same - CONTEXT]!)
  return same - CONTEXT + (insidePair ? 1 : 0)
}

/** Shows line breaks and tabs as escapes, so that changes to them are visible. */
function excerpt(text: string, from: number): string {
  const shown = text.slice(from, from + 100).replace(/[\t\n\r]/g, (space) => JSON.stringify(space).slice(1, -1))
  return abbreviate(from === 0 ? shown : `…${shown}`)
}
