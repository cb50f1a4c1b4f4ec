import { looseKey } from '../vocabulary/thesaurus/packed.js'
import type { Concept, Thesaurus } from '../vocabulary/thesaurus/thesaurus.js'
import { isSlip, wordsOf } from './spelling.js'

/** Texts that begin or end alike are compared one by one, so a crowd of them is cut off here. */
const MOST_IN_BUCKET = 50
const MOST_CONCEPTS = 20
const SHORTEST_SLIP = 4

interface Entry {
  readonly text: string
  readonly words: readonly string[]
}

/** The same for `Ruiz, Ana` and `Ana Ruiz`, and for a singular and its plural. */
const wordsKey = (words: readonly string[]): string =>
  words
    .map((word) => (word.length > 3 ? word.replace(/ies$/, 'y').replace(/e?s?$/, '') : word))
    .sort()
    .join(' ')

/** A heading without its qualifier, or a name without its years. */
const withoutQualifier = (text: string): string => text.replace(/\s*\([^()]*\)\.?$|,\s*\d{4}\??-(?:\d{4})?\.?$/, '')

/** One slip leaves either the start or the end of a text as it was. @param length that of the value it is compared to */
function halves(key: string, length: number): string[] {
  const half = Math.floor((length - 1) / 2)
  return length < SHORTEST_SLIP ? [] : [`${length}<${key.slice(0, half)}`, `${length}>${key.slice(-half)}`]
}

function isOneSlipFrom(one: readonly string[], other: readonly string[]): boolean {
  const differing = one.length === other.length ? one.flatMap((word, at) => (word === other[at] ? [] : at)) : []
  return differing.length === 1 && isSlip(one[differing[0]!]!, other[differing[0]!]!)
}

/** The concepts with a label that resembles each text. The texts are indexed, and the vocabulary is read once. */
export function nearConcepts(texts: Iterable<string>, thesaurus: Thesaurus): Map<string, Concept[]> {
  const index = new Map<string, Entry[]>()
  const put = (key: string, entry: Entry): void => {
    const bucket = index.get(key)
    if (bucket === undefined) index.set(key, [entry])
    else if (bucket.length < MOST_IN_BUCKET) bucket.push(entry)
  }
  for (const text of texts) {
    const entry = { text, words: wordsOf(text) }
    if (entry.words.length === 0) continue
    put(`=${wordsKey(entry.words)}`, entry)
    if (withoutQualifier(text) !== text) put(`(${wordsKey(wordsOf(withoutQualifier(text)))}`, entry)
    const key = looseKey(text)
    for (const half of halves(key, key.length)) put(half, entry)
  }

  const found = new Map<string, Concept[]>()
  for (const concept of index.size === 0 ? [] : thesaurus.concepts()) {
    const note = ({ text }: Entry): void => {
      const concepts = found.get(text) ?? found.set(text, []).get(text)!
      if (concepts.at(-1) !== concept && concepts.length < MOST_CONCEPTS) concepts.push(concept)
    }
    for (const [kind, label] of concept.labels) {
      if (kind === 'notation') continue
      const [words, bare, key] = [wordsOf(label), withoutQualifier(label), looseKey(label)]
      for (const mark of '=(') index.get(mark + wordsKey(words))?.forEach(note)
      if (bare !== label) index.get(`=${wordsKey(wordsOf(bare))}`)?.forEach(note)
      for (const half of [-1, 0, 1].flatMap((more) => halves(key, key.length + more))) {
        for (const entry of index.get(half) ?? []) if (isOneSlipFrom(entry.words, words)) note(entry)
      }
    }
  }
  return found
}
