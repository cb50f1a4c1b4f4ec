import { distance } from 'fastest-levenshtein'
import { isRotation, isSlip, isSwap, wordsOf } from './spelling.js'

/** Each word is compared with this many neighbours in alphabetical order, forwards and backwards, and with no other. */
const NEIGHBOURS = 10

export interface Spelling {
  readonly text: string
  readonly language: string
  records: number
}

export interface Variant<One> {
  readonly variant: One
  readonly best: One
  /** Whether they differ in letters, and not only in case, accents, punctuation or word order. */
  readonly slip: boolean
}

/**
 * The spellings that have a better one. The time grows in step with their number.
 * @param arePeople whether they are names, in which a letter often makes another person
 * @param chosen spellings that are right whatever their form
 */
export function findVariants<One extends Spelling>(
  spellings: readonly One[],
  arePeople: boolean,
  chosen: ReadonlySet<string>,
): Variant<One>[] {
  const groups = new Map<string, One[]>()
  const groupsWithWord = new Map<string, number>()
  for (const spelling of spellings) {
    const words = wordsOf(spelling.text).sort()
    const key = words.join(' ')
    if (!/\p{L}/u.test(key) || groups.get(key)?.push(spelling) !== undefined) continue
    groups.set(key, [spelling])
    for (const word of words) groupsWithWord.set(word, (groupsWithWord.get(word) ?? 0) + 1)
  }
  const bestOf = (group: readonly One[]): One =>
    group.length === 1 ? group[0]! : bestSpelling(group, arePeople, chosen)
  const meant = likelyWords(groupsWithWord, arePeople)
  const variants: Variant<One>[] = []
  for (const [key, group] of groups) {
    const own = bestOf(group)
    const words = key.split(' ')
    const corrections = words.flatMap((word, index) =>
      (meant.get(word) ?? []).flatMap((right) => {
        const other = groups.get(words.with(index, right).sort().join(' '))
        if (other === undefined || recordsOf(other) <= recordsOf(group)) return []
        if (words.length === 1 && !standsAlone(word, right)) return []
        const best = bestOf(other)
        const corrected = wordsOf(own.text).map((one) => (one === word ? right : one))
        return corrected.join(' ') === wordsOf(best.text).join(' ') && !differInLanguage(own, best) ? [best] : []
      }),
    )
    const slip = corrections.length === 1 && !group.some(({ text }) => chosen.has(text))
    for (const variant of group) {
      if (chosen.has(variant.text) || (variant !== own && !isSameThing(variant, own))) continue
      if (slip || variant !== own) variants.push({ variant, best: slip ? corrections[0]! : own, slip })
    }
  }
  // A spelling that is itself to be replaced is no proposal.
  const better = new Map(variants.map(({ variant, best }) => [variant, best]))
  return variants.map((one) => ({ ...one, best: better.get(one.best) ?? one.best }))
}

const recordsOf = (group: readonly Spelling[]): number => group.reduce((sum, { records }) => sum + records, 0)

const differInLanguage = (one: Spelling, other: Spelling): boolean =>
  one.language !== '' && other.language !== '' && one.language.slice(0, 2) !== other.language.slice(0, 2)

/** For two spellings with the same words. `School law` is not `Law school`, nor `Martin, Thomas` `Thomas, Martin`. */
function isSameThing(one: Spelling, other: Spelling): boolean {
  if (differInLanguage(one, other) || haveOtherAccents(one.text, other.text)) return false
  // A question mark is the cataloguer's doubt.
  if (one.text.includes('?') !== other.text.includes('?')) return false
  const [first, second] = [wordsOf(one.text), wordsOf(other.text)]
  if (first.join(' ') === second.join(' ')) return true
  const isInverted = ({ text }: Spelling): boolean => /,.*\p{L}/u.test(text)
  const letters = (words: string[]): string[] => words.filter((word) => !/\d/.test(word))
  const numbers = (words: string[]): string => words.filter((word) => /\d/.test(word)).join(' ')
  return (
    isInverted(one) !== isInverted(other) &&
    numbers(first) === numbers(second) &&
    isRotation(letters(first), letters(second))
  )
}

/** Whether a circumflex or tilde stands for another accent, as between Spanish género and Portuguese gênero. */
function haveOtherAccents(one: string, other: string): boolean {
  const [first, second] = [one, other].map(
    (text): string[] =>
      text
        .toLowerCase()
        .normalize('NFD')
        .match(/.\p{M}/gu) ?? [],
  )
  const isRival = (letter: string): boolean =>
    second!.some((rival) => rival[0] === letter[0] && !first!.includes(rival))
  return first!.some(
    (letter) => !second!.includes(letter) && /\u0302|\u0303/.test(letter + second!.join('')) && isRival(letter),
  )
}

/** Whether a slip is plain with no other word to confirm it. Two letters turn photographs into photographers. */
function standsAlone(one: string, other: string): boolean {
  if (one === `${other}es` || other === `${one}es`) return true
  return one.length > 4 && (distance(one, other) === 1 || isSwap(one, other))
}

/** The commonest spelling, where each flaw of form counts heavily against one. */
function bestSpelling<One extends Spelling>(
  group: readonly One[],
  arePeople: boolean,
  chosen: ReadonlySet<string>,
): One {
  const accents = (text: string): number => text.normalize('NFD').match(/\p{M}/gu)?.length ?? 0
  const most = Math.max(...group.map(({ text }) => accents(text)))
  const worth = ({ text, records }: Spelling): number => {
    const flaws: [boolean, number][] = [
      [text === text.toUpperCase() && /\p{Lu}{5}|\p{Lu}{3}.* .*\p{Lu}{3}/u.test(text), 50],
      [/^\p{Ll}/u.test(text), arePeople ? 50 : 3],
      // Capitals are often typed without their accents.
      [accents(text) < most, text === text.toUpperCase() ? 1000 : 8],
      [/^[^\p{L}\p{N}([¿¡"'«]|[,;:/]$|\p{L}{5}\.$| [,;.]|,\p{L}|\p{L},\d|[,.]{2}$/u.test(text), 20],
      [text.split('(').length !== text.split(')').length || text.split('[').length !== text.split(']').length, 100],
      [arePeople && !text.includes(','), 4],
    ]
    return chosen.has(text) ? Infinity : flaws.reduce((left, [has, weight]) => (has ? left / weight : left), records)
  }
  return group
    .map((one) => ({ one, worth: worth(one) }))
    .reduce((best, next) => (next.worth > best.worth ? next : best)).one
}

/** For each word that only one value has, the words that it may be a slip for. */
function likelyWords(groupsWithWord: ReadonlyMap<string, number>, arePeople: boolean): Map<string, string[]> {
  const meant = new Map<string, string[]>()
  const note = (rare: string, right: string): void => {
    if (groupsWithWord.get(rare) !== 1 || !isSlip(rare, right) || isAnotherWord(rare, right, arePeople)) return
    const known = meant.get(rare) ?? []
    if (!known.includes(right)) meant.set(rare, [...known, right])
  }
  const words = [...groupsWithWord.keys()].filter((word) => word.length >= 4 && !/\d/.test(word))
  const reversed = (word: string): string => [...word].reverse().join('')
  for (const sorted of [words.toSorted(), words.map(reversed).sort().map(reversed)]) {
    for (const [index, word] of sorted.entries()) {
      for (const other of sorted.slice(index + 1, index + 1 + NEIGHBOURS)) {
        note(word, other)
        note(other, word)
      }
    }
  }
  return meant
}

/** Differences that are seldom slips: Fernández and Hernández, Mario and María, macro- and micro-. */
function isAnotherWord(one: string, other: string, arePeople: boolean): boolean {
  if (one[0] !== other[0] || /^[ivxlc]+$/.test(one)) return true
  const stem = (word: string): string => word.replace(arePeople ? /[aeo]$/ : /[ao](?=s?$)/, '')
  if (!arePeople && one.replace(/y$/, 's') === other.replace(/y$/, 's')) return true
  if (stem(one) === stem(other)) return true
  const opposites = /^(?:m[ai]cro|int(?:er|ra)|h[iy]p(?:er|o)|e[nx]d?o|[ie]m|ex|in)/
  if (opposites.exec(one)?.[0] !== opposites.exec(other)?.[0] && opposites.test(one) && opposites.test(other))
    return true
  // In a short word, one letter for another makes a word as often as not.
  return one.length === other.length && one.length < 8 && [...one].sort().join('') !== [...other].sort().join('')
}
