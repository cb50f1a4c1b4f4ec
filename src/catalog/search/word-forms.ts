// The index holds words as they were written, so a search asks for each form that a word may have. A word's language
// is unknown, and every rule is tried: a form that no language has costs one look-up and matches nothing.

const SHORTEST_WORD = 3

/** The endings of a singular and of its plural, without accents. */
const ENDINGS = [
  ['', 's'],
  ['', 'es'],
  // English: library, leaf, thesis.
  ['y', 'ies'],
  ['f', 'ves'],
  ['sis', 'ses'],
  // Spanish: luz.
  ['z', 'ces'],
  // Catalan: carta, biblioteca, botiga, platja; població, molí, germà, terraplè, comú; text, bosc, peix, congrés.
  ['a', 'es'],
  ['ca', 'ques'],
  ['ga', 'gues'],
  ['ja', 'ges'],
  ['o', 'ons'],
  ['i', 'ins'],
  ['a', 'ans'],
  ['e', 'ens'],
  ['u', 'uns'],
  ['xt', 'xtos'],
  ['st', 'stos'],
  ['sc', 'scos'],
  ['x', 'xos'],
  ['s', 'sos'],
  ['s', 'ssos'],
] as const

function withEnding(word: string, from: string, to: string): string[] {
  const changed = word.slice(0, word.length - from.length) + to
  return word.endsWith(from) && changed.length >= SHORTEST_WORD ? [changed] : []
}

/** A folded word, and what may be its singular and plural in English, Spanish or Catalan. */
export function wordForms(word: string): string[] {
  if (word.length < SHORTEST_WORD || !/^[a-z]+$/.test(word)) return [word]
  const singulars = ENDINGS.flatMap(([singular, plural]) => withEnding(word, plural, singular))
  // Through its singular, a plural also finds that of another language: fotografías, fotografies.
  const plurals = [word, ...singulars].flatMap((form) => ENDINGS.flatMap(([from, to]) => withEnding(form, from, to)))
  return [...new Set([word, ...singulars, ...plurals])]
}
