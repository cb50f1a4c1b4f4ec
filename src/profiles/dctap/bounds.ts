import { XSD } from '../../model/namespaces.js'
import { literal, namedNode } from '../../model/terms.js'
import type { Shape } from './builder.js'

// SHACL compares only typed values, but spreadsheet cells are plain text, so bounds are compiled to regular
// expressions.

export type Side = 'min' | 'max'

export const NUMBER = '^[+-]?([0-9]+([.][0-9]*)?|[.][0-9]+)$'
const DATE = '^[0-9]{4}(-[0-9]{2}(-[0-9]{2}(T[0-9:.+Z-]+)?)?)?$'
const ANY_FRACTION = '([.][0-9]*)?'

/** Numbers, typed or written as text, that are on the allowed side of a bound or equal to it. */
export function numberBound(side: Side, bound: string): Shape {
  const [whole = '', fraction = ''] = bound.replace(/^[+-]?0*/, '').split('.')
  const digits = { whole, fraction: fraction.replace(/0+$/, '') }
  const isZero = whole === '' && digits.fraction === ''
  const sign = side === 'min' ? { allowed: '[+]?', other: '-' } : { allowed: '-', other: '[+]?' }
  // If the bound excludes zero, match the numbers that pass (same sign, at least this size); else those that fail.
  const awayFromZero = !isZero && bound.startsWith('-') === (side === 'max')
  const equal = `${whole}${digits.fraction === '' ? '([.]0*)?' : `[.]${digits.fraction}0*`}`
  const asText = awayFromZero
    ? { pattern: `^${sign.allowed}0*(${larger(digits)}|${equal})$` }
    : { not: { pattern: `^${sign.other}0*(${larger(digits)})$` } }
  const typed = literal(bound, namedNode(XSD + (bound.includes('.') ? 'decimal' : 'integer')))
  return { or: [{ [`${side}Inclusive`]: typed }, { and: [{ pattern: NUMBER }, asText] }] }
}

/** Dates of any precision that are not wholly on the wrong side of a bound. */
export function dateBound(side: Side, bound: string): Shape {
  const beyond = differing(bound, side === 'min' ? 'lower' : 'higher', () => '')
  return beyond.length === 0 ? { pattern: DATE } : { pattern: DATE, not: { pattern: `^(${beyond.join('|')})` } }
}

/** Matches the numbers, without sign or leading zeros, that are larger than this one. */
function larger({ whole, fraction }: { whole: string; fraction: string }): string {
  return [
    `[1-9][0-9]{${whole.length},}${ANY_FRACTION}`,
    ...differing(whole, 'higher', (left) => `[0-9]{${left}}${ANY_FRACTION}`),
    ...differing(fraction, 'higher', () => '[0-9]*').map((digits) => `${whole}[.]${digits}`),
    `${whole}[.]${fraction}0*[1-9][0-9]*`,
  ].join('|')
}

/** For each digit, a pattern for text that is the same up to it and then has a lower or higher one. */
function differing(text: string, way: 'lower' | 'higher', rest: (digitsLeft: number) => string): string[] {
  return [...text].flatMap((character, index) => {
    const digit = Number.parseInt(character)
    const [from, to] = way === 'lower' ? [0, digit - 1] : [digit + 1, 9]
    return from <= to ? `${text.slice(0, index)}[${from}-${to}]${rest(text.length - index - 1)}` : []
  })
}
