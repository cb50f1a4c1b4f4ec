import { fold } from '../../support/spelling.js'
import type { DataField } from './record.js'

/** Relator codes that mean "creator", and their terms in English, Spanish, Catalan, Portuguese and French. */
const CREATOR = new RegExp(
  '^(?:aut|cre|cmp|art|pht|ctg|dis|lyr|lbt|scl|arc|inv|cll|chr|fmk|aus|ive' +
    '|(?:co-?|joint |jt\\.? )?(?:aut|auth|authors?|autor|autor[ae]s?|autors|auteurs?)|creator|cre?i?adora?|createur' +
    '|composer|compositora?|compositeur|artiste?|artista|photographer|phot|fot|fotogr?|fotograf[oa]?|photographe' +
    '|cartographer|cartograf[oa]?|cartographe|dissertant|doctorand[oa]?|tesista|lyricist|librettist' +
    '|sculptor|escultora?|architect|arquitect[oae]|inventora?|screenwriter|guionista)$',
)

/** Those who owned or gave a copy. */
const OWNER =
  /^(?:fmo|own|dnr|(?:former )?owner|donor|donante?|(?:ant\.? ?|antiguo |antic |antigo )?(?:pos|poseedora?|posseidora?|possuidora?|propietari[oa]?))$/

/** A name is a creator's, unless its relators say otherwise or a title ($t) or relationship ($i) makes it a work's. */
export function roleOf({ tag, subfields }: DataField): 'creator' | 'owner' | 'work' | 'other' {
  if (subfields.some(({ code, value }) => (code === 't' || code === 'i') && value !== '')) return 'work'
  const relators = subfields.filter(({ code, value }) => isRelator(tag, code) && value !== '')
  const terms = relators.flatMap(({ value }) =>
    fold(value)
      .replace(/^https?:.*\//, '')
      .split(/[,;/]| (?:and|y|i|e|et) /)
      .flatMap((term) => term.replace(/^[\s([]+|[\s.)\]]{1,9}$/g, '') || []),
  )
  if (terms.length === 0 || terms.some((term) => CREATOR.test(term))) return 'creator'
  return terms.every((term) => OWNER.test(term)) ? 'owner' : 'other'
}

/** In the name of a meeting, $e is a subordinate unit. */
export const isRelator = (tag: string, code: string): boolean =>
  code === '4' || code === (tag.endsWith('11') ? 'j' : 'e')
