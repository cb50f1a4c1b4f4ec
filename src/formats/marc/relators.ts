import { fold } from '../../support/spelling.js'
import type { DataField } from './record.js'

/** Relator codes that mean "creator", and their terms in English, Spanish, Catalan, Portuguese and French. */
const CREATOR = new RegExp(
  '^(?:aut|cre|cmp|art|pht|ctg|dis|lyr|lbt|scl|arc|inv|cll|chr|fmk|aus|ive' +
    '|(?:co-?|joint |jt\\.? )?(?:auth|author|autor|autora|auteur)|creator|cre?i?adora?|createur' +
    '|composer|compositora?|compositeur|artiste?|artista|photographer|fotograf[oa]?|photographe' +
    '|cartographer|cartograf[oa]?|cartographe|dissertant|doctorand[oa]?|tesista|lyricist|librettist' +
    '|sculptor|escultora?|architect|arquitect[oae]|inventora?|screenwriter|guionista)$',
)

/** A name is a creator unless it has relators and none of them is a creator's. */
export function roleOf({ tag, subfields }: DataField): 'creator' | 'other' {
  const relators = subfields.filter(({ code, value }) => isRelator(tag, code) && value !== '')
  const terms = relators.flatMap(({ value }) =>
    fold(value)
      .replace(/^https?:.*\//, '')
      .split(/[,;/]| (?:and|y|i|e|et) /),
  )
  const creates = terms.some((term) => CREATOR.test(term.replace(/^[\s([]+|[\s.)\]]{1,9}$/g, '')))
  return creates || relators.length === 0 ? 'creator' : 'other'
}

/** In the name of a meeting, $e is a subordinate unit. */
export const isRelator = (tag: string, code: string): boolean =>
  code === '4' || code === (tag.endsWith('11') ? 'j' : 'e')
