import { distance } from 'fastest-levenshtein'

/** Text without case or accents, for comparing what people type. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
}

/** The candidate that a mistyped word most likely meant, if one is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(word)
  let best: string | undefined
  let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1
  for (const candidate of candidates) {
    const meant = fold(candidate)
    const plain = distance(typed, meant)
    // Two letters that changed places count as two edits, yet are a likelier slip than two wrong letters.
    const edits = plain === 2 && sorted(typed) === sorted(meant) ? 1.5 : plain
    if (edits < bestDistance && edits < candidate.length) [best, bestDistance] = [candidate, edits]
  }
  return best
}

const sorted = (word: string): string => [...word].sort().join('')
