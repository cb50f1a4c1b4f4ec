import { HIGH_BYTES, ungarble } from '../../vocabulary/garbled.js'

// Mojibake is UTF-8 that was once read as Windows-1252 or Latin-1: "HistÃ³ricos".

/** For a character class: what the later bytes of a UTF-8 sequence turn into. */
export const CONTINUATIONS = `\\x80-\\xbf${HIGH_BYTES}`

const NEXT = `[${CONTINUATIONS}]`
const RUN = new RegExp(`(?:[\\xc2-\\xdf]${NEXT}|[\\xe0-\\xef]${NEXT}{2}|[\\xf0-\\xf4]${NEXT}{3})+`, 'g')

/** Western letters and signs, punctuation, ligatures and emoji: what one garbled character is likely to have been. */
const LIKELY = /^[\xa0-\u017f\u0218-\u021b\u1e00-\u1eff\u2000-\u27bf\ufb00-\ufb06\ufeff\ufffd\u{1f000}-\u{1faff}]$/u

/** Signs that rightly follow a letter, as in “IRMÃ”, PÅ… or Å². */
const MAY_FOLLOW_LETTER = /^[\xc2-\xdf][”’»›…—–™®•\xa0]$|^Å[²³]$|^Ä[“‘«]$/

/** Undoes one round of garbling. A sequence that could be right as it stands is mended only beside one that cannot. */
export function mendMojibake(text: string): string {
  if (text.search(RUN) === -1) return text
  const runs = [...text.matchAll(RUN)]
  if (!runs.some((run) => isSurelyGarbled(run[0], text[run.index - 1] ?? ''))) return text
  // Tidying has often turned the no-break space of a garbled "à" into a plain one, which doubles the next.
  const restored = text.replace(/(?<!\p{Lu})Ã {2}/gu, 'Ã\xa0 ')
  return restored.replace(RUN, (run) => ungarble(run) ?? run)
}

function isSurelyGarbled(run: string, previous: string): boolean {
  const decoded = ungarble(run)
  if (decoded === undefined) return false
  if ([...decoded].length > 1) return true
  if (!LIKELY.test(decoded)) return false
  if (!MAY_FOLLOW_LETTER.test(run) || /\p{Ll}/u.test(previous)) return true
  // Ã and Â end words in capitals, but are no words by themselves.
  return /^[ÃÂ]/.test(run) && !/[\p{Lu}“‘«‹]/u.test(previous)
}
