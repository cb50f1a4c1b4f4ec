import { HIGH_BYTES, ungarble } from '../../vocabulary/garbled.js'

// Mojibake is UTF-8 that was once read as Windows-1252 or Latin-1: "HistÃ³ricos".

/** Character class content: UTF-8 continuation bytes as they appear when misread. */
export const CONTINUATIONS = `\\x80-\\xbf${HIGH_BYTES}`

const NEXT = `[${CONTINUATIONS}]`
const RUN = new RegExp(`(?:[\\xc2-\\xdf]${NEXT}|[\\xe0-\\xef]${NEXT}{2}|[\\xf0-\\xf4]${NEXT}{3})+`, 'g')

/** Plausible originals of a garbled character: Western letters and signs, punctuation, ligatures and emoji. */
const LIKELY = /^[\xa0-\u017f\u0218-\u021b\u1e00-\u1eff\u2000-\u27bf\ufb00-\ufb06\ufeff\ufffd\u{1f000}-\u{1faff}]$/u

/** Signs that can legitimately follow a letter, as in “IRMÃ”, PÅ… or Å². */
const MAY_FOLLOW_LETTER = /^[\xc2-\xdf][”’»›…—–™®•\xa0]$|^Å[²³]$|^Ä[“‘«]$/

/** Undoes one round of mojibake. An ambiguous sequence is repaired only if the text also has a definite one. */
export function mendMojibake(text: string): string {
  if (text.search(RUN) === -1) return text
  const runs = [...text.matchAll(RUN)]
  if (!runs.some((run) => isSurelyGarbled(run[0], text[run.index - 1] ?? ''))) return text
  // A garbled "à" ends in a no-break space, which often became a plain space. Two spaces in a row reveal this.
  const restored = text.replace(/(?<!\p{Lu})Ã {2}/gu, 'Ã\xa0 ')
  return restored.replace(RUN, (run) => ungarble(run) ?? run)
}

function isSurelyGarbled(run: string, previous: string): boolean {
  const decoded = ungarble(run)
  if (decoded === undefined) return false
  if ([...decoded].length > 1) return true
  if (!LIKELY.test(decoded)) return false
  if (!MAY_FOLLOW_LETTER.test(run) || /\p{Ll}/u.test(previous)) return true
  // Ã and Â can end an upper-case word, but are never words by themselves.
  return /^[ÃÂ]/.test(run) && !/[\p{Lu}“‘«‹]/u.test(previous)
}
