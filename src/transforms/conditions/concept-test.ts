import { memoize } from '../../support/memo.js'
import type { Vocabularies } from '../link/vocabularies.js'
import type { ValueTest } from './value-test.js'

/** Tests for a concept of the user's vocabularies under any of its labels and, unless exact, for what is below it. */
export function conceptTest(value: string, vocabularies: Vocabularies, exact = false): ValueTest {
  const { thesaurus } = vocabularies
  const meant = thesaurus.named(value.replace(/^<(\w+:\S+)>$/, '$1'), { notations: true })
  const wanted = new Set(meant.map(({ position }) => position))
  // An ambiguous text passes if all its meanings do.
  const passes = memoize((text) => {
    const meanings = thesaurus.named(text, { notations: true })
    const lines = meanings.map((concept) => [concept, ...(exact ? [] : thesaurus.ancestors(concept))])
    return lines.length > 0 && lines.every((line) => line.some(({ position }) => wanted.has(position)))
  })
  return (text, property, hierarchy) =>
    wanted.size > 0 &&
    (vocabularies.covers(property, hierarchy) || thesaurus.withIri(text) !== undefined) &&
    passes(text)
}
