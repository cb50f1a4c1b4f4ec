import entities from '../../platform/packages/entities.cjs'
import type { Problem } from '../../model/problem.js'
import type { Layout } from '../values/roles.js'
import { FIXED_ACCENTS, FIXED_ENCODING, FIXED_ENTITIES, FIXED_WHITE_SPACE } from './messages.js'
import { CONTINUATIONS, mendMojibake } from './mojibake.js'

export interface CleanText {
  text: string
  /** The most serious change made. */
  change?: Problem
}

const SUSPECT = new RegExp(`[\\u0300-\\u036f\\t-\\r;|${CONTINUATIONS}\\u200b\\ufeff]|  `)
const ENTITY = /&(?:amp;)*(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi
const MARKUP = /<\/[a-z][a-z\d:]*>|<br ?\/?>|<p>/i
const SPACES = /[ \t-\r\xa0]{2,}|[\t-\r]/g
const DECOMPOSED = /[^\u0300-\u036f][\u0300-\u036f]+/g
const EDGE = /[\s\u200b]/

// Limits repeated repair: no real text is garbled or escaped this many times.
const MOST_ROUNDS = 16

/** A fast filter: true for any text that `cleanText` would change or that has a separator, and for some others. */
export function mayNeedCleaning(text: string): boolean {
  return SUSPECT.test(text) || text.trim().length !== text.length
}

/** Mends mojibake, entities, accents and white space. One can hide another, so it goes on until nothing changes. */
export function cleanText(written: string, layout: Layout): CleanText {
  let text = written
  let change: Problem | undefined
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const mended = mendMojibake(text)
    const unescaped = unescape(mended)
    // Tidy white space last, because a no-break space may be half of a garbled character.
    const tidy = unescaped === text ? tidySpaces(text, layout) : unescaped
    const next = tidy === text ? composeAccents(text, layout) : tidy
    if (next === text) return { text, change }
    if (next === '') break
    if (mended !== text) change = FIXED_ENCODING
    change ??= tidy === text ? FIXED_ACCENTS : unescaped === text ? FIXED_WHITE_SPACE : FIXED_ENTITIES
    text = next
  }
  return { text: written }
}

function unescape(text: string): string {
  if (!text.includes('&')) return text
  // If the value holds HTML, the entities for markup characters must stay escaped.
  const isHtml = MARKUP.test(text)
  return text.replace(ENTITY, (entity) => {
    const inner = entity.replace(/^&(?:amp;)+(?=.)/, '&')
    const character = entities().decodeHTMLStrict(inner)
    const isMarkupSign = isHtml && /^[<>&"']/.test(character)
    // eslint-disable-next-line no-control-regex -- these would make the text unfit for XML
    return isMarkupSign || /[\0-\x08\v\f\x0e-\x1f\ufffd-\uffff]/.test(character) ? entity : character
  })
}

/** Joins a letter and its accent into one character. An identifier may be a file's name, and has to stay as it is. */
function composeAccents(text: string, layout: Layout): string {
  return layout === 'line' || layout === 'prose' ? text.replace(DECOMPOSED, (letter) => letter.normalize()) : text
}

function tidySpaces(text: string, layout: Layout): string {
  if (layout === 'verbatim') return text
  let tidy = text.replaceAll('\ufeff', '')
  if (layout === 'line') tidy = tidy.replace(SPACES, ' ')
  if (layout === 'prose') tidy = tidy.replace(SPACES, keepBreaks)
  let [start, end] = [0, tidy.length]
  while (start < end && EDGE.test(tidy[start]!)) start++
  while (start < end && EDGE.test(tidy[end - 1]!)) end--
  return tidy.slice(start, end)
}

function keepBreaks(spaces: string): string {
  if (spaces === '\n') return spaces
  const breaks = spaces.match(/\r\n?|[\n\v\f]/g)?.length ?? 0
  return breaks === 0 ? ' ' : '\n'.repeat(Math.min(breaks, 2))
}
