import { DCKIT, SH } from '../model/namespaces.js'
import { type Term, termKey } from '../model/terms.js'
import { conceptOf } from '../schemes/concepts.js'
import type { Language } from '../support/message.js'
import { coarConcepts, CONCEPT_KINDS, type ConceptKind } from '../vocabulary/coar.js'
import type { Annotations } from './annotations.js'

/** A longer list, such as that of all languages, helps nobody as a drop-down. */
const MOST_CHOICES = 300
const PLAIN = String.raw`(?:[^\\^$.|?*+()[\]{}]|\\[^a-zA-Z0-9]|\[[^\\^\]]\])*`
/** A pattern that is a list in disguise: `^info:eu-repo/semantics/(closed|open)Access$`. */
const LIST_PATTERN = new RegExp(String.raw`^\^(${PLAIN})\((${PLAIN}(?:\|${PLAIN})*)\)(${PLAIN})\$$`)

/** The values that a rule lists as right. Where it lists none, those of the other rules that the property must meet. */
export function choicesFor(shapes: Annotations, rule: Term, property: string, language: Language = 'en'): string[] {
  const own = listedIn(shapes, [rule], language)
  if (own.length > 0) return own
  const isAbout = (shape: Term): boolean =>
    shapes.properties(shapes.one(shape, SH + 'path') ?? shapes.one(shape, DCKIT + 'about')).includes(property)
  const isBinding = (shape: Term): boolean => shapes.one(shape, SH + 'severity')?.value === SH + 'Violation'
  const rules = shapes.having(DCKIT + 'code').map(({ subject }) => subject)
  return listedIn(
    shapes,
    rules.filter((shape) => isBinding(shape) && isAbout(shape)),
    language,
  )
}

function listedIn(shapes: Annotations, start: readonly Term[], language: Language): string[] {
  const choices = new Set<string>()
  const reached = new Map(start.map((shape) => [termKey(shape), shape]))
  for (const shape of reached.values()) {
    const kind = CONCEPT_KINDS.find((name) => name === shapes.one(shape, DCKIT + 'concepts')?.value)
    if (kind !== undefined) return conceptLabels(kind, language)
    const all = (...names: string[]): Term[] => names.flatMap((name) => shapes.all(shape, SH + name))
    const members = (...names: string[]): Term[] => all(...names).flatMap((list) => shapes.list(list))
    for (const { value } of [
      ...members('in'),
      ...all('hasValue'),
      ...shapes.list(shapes.one(shape, DCKIT + 'choices')),
    ])
      choices.add(value)
    for (const { value } of all('pattern')) for (const choice of alternativesOf(value)) choices.add(choice)
    const counted = all('qualifiedMinCount').length > 0 ? all('qualifiedValueShape') : []
    for (const inner of [...all('node', 'property'), ...counted, ...members('or', 'xone', 'and')]) {
      reached.set(termKey(inner), inner)
    }
  }
  return choices.size > MOST_CHOICES ? [] : [...choices]
}

/** For a profile that takes COAR's labels: one for each current concept, which names no other. */
function conceptLabels(kind: ConceptKind, language: Language): string[] {
  const current = [...coarConcepts(kind).values()].filter(({ deprecated }) => !deprecated)
  const labels = current.flatMap(
    (concept) =>
      [concept.labels[language], concept.labels.en].find((label) => conceptOf(label, kind) === concept) ?? [],
  )
  return labels.sort(new Intl.Collator(language).compare)
}

function alternativesOf(pattern: string): string[] {
  const [, before, list, after] = LIST_PATTERN.exec(pattern) ?? []
  return list?.split(/(?<!\\)\|/).map((one) => (before + one + after).replace(/\\(.)|\[(.)\]/g, '$1$2')) ?? []
}
