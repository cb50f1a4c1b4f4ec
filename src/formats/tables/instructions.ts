import { fold } from '../../support/spelling.js'
import { isFilled, type Row } from './row.js'

/** How a template tells people to fill a column in, in English, Spanish and Catalan, without accents. */
const INSTRUCTION = new RegExp(
  [
    /^\(?(?:required|mandatory|optional|recommended|obligatori[oa]?|opcional|recomendad[oa]|recomanat)\b[^a-z]*$/,
    /^\(?(?:required|mandatory|optional|obligatori[oa]?|opcional)[.:;,)]/,
    /^(?:enter|specify|escrib(?:a|alos?|ir)|escriviu|indi(?:que|car|queu)|introdu(?:zca|cir|iu)|especifi(?:que|car|queu)) /,
    /(?:^|[.(] ?)(?:(?:examples?|ejemplos?|exemples?) ?:|e\.g\.|p\. ?e[jx]\.|ej[.:])/,
    /\b(?:(?:yyyy|aaaa)[-/]mm|mm[-/](?:yyyy|aaaa))\b/,
    /\bsepar(?:ate|e|ar|eu)\b.{0,40}\b(?:semicolons?|commas?|comas?|barras?|punto? [yi] coma)\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
)

/** Whether a row explains the columns above it, as the second row of a template often does. */
export function isInstructions({ cells }: Row): boolean {
  const filled = cells.filter(isFilled)
  const instructions = filled.filter((cell) => cell.length < 1000 && INSTRUCTION.test(fold(cell).trim())).length
  return instructions >= 2 && instructions * 3 >= filled.length
}
