import { distance } from 'fastest-levenshtein'
import { fold } from '../support/spelling.js'

const ASCII = /^[ -~]*$/
/** `+` and `#` tell C++ and C# from C. In other scripts than Latin and Greek, a mark makes another letter. */
const WORD = /[\p{L}\p{N}\p{M}]+[+#]*/gu
const LATIN = /^[\p{Script=Latin}\p{Script=Greek}\P{L}]*$/u

/** The words of a text, without case, accents or punctuation. */
export function wordsOf(text: string): string[] {
  if (ASCII.test(text)) return text.toLowerCase().match(/[a-z0-9]+[+#]*/g) ?? []
  return (LATIN.test(text) ? fold(text).replaceAll('·', '') : text.toLowerCase()).match(WORD) ?? []
}

/** Whether two words are a slip apart: one letter or, in a long word, two. */
export function isSlip(one: string, other: string): boolean {
  const shorter = Math.min(one.length, other.length)
  if (shorter === 4 && one.length === other.length) return one !== other && isSwap(one, other)
  if (shorter < 5 || Math.abs(one.length - other.length) > 2 || /\d/.test(one + other)) return false
  const edits = distance(one, other)
  return edits === 1 || (edits === 2 && (shorter >= 10 || isSwap(one, other)))
}

/** Whether two neighbouring letters have changed places. */
export function isSwap(one: string, other: string): boolean {
  let at = 0
  while (at < one.length && one[at] === other[at]) at++
  return one.slice(0, at) + one[at + 1] + one[at] + one.slice(at + 2) === other
}

/** Whether one list is the other begun at another word, as `Ruiz, Ana` is `Ana Ruiz`. */
export function isRotation(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && ` ${one.join(' ')} ${one.join(' ')} `.includes(` ${other.join(' ')} `)
}
