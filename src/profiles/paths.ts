import { DC, DCTERMS, shortName } from '../model/namespaces.js'
import type { Path } from '../model/validation-result.js'
import type { Notation } from '../shacl/wording.js'
import { type Language, type Translations, inEachLanguage, untranslated } from '../support/message.js'
import { findTerm, labelsOf } from '../vocabulary/ontology.js'

const labels = new Map<string, Translations>()

/** A property's label for messages. One that DCMI does not define is shown by name, to make the mistake visible. */
export function propertyLabel(iri: string, notation?: Notation): Translations {
  let label = labels.get(iri)
  if (label === undefined) {
    const misspelt = findTerm(iri) === undefined && (iri.startsWith(DC) || iri.startsWith(DCTERMS))
    label = misspelt ? inEachLanguage(() => shortName(iri)) : labelsOf(iri)
    labels.set(iri, label)
  }
  return notation !== undefined && label.en === iri ? untranslated(notation.iri(iri)) : label
}

/** The properties that a path may start with. */
export function firstProperties(path: Path): string[] {
  if (path.kind === 'predicate') return [path.predicate.value]
  if ('path' in path) return firstProperties(path.path)
  return path.kind === 'sequence' ? firstProperties(path.paths[0]!) : path.paths.flatMap(firstProperties)
}

/** Whether a path is one property of the focus node, or a choice of them. */
export function isDirect(path: Path): boolean {
  return path.kind === 'predicate' || (path.kind === 'alternative' && path.paths.every(isDirect))
}

const MARKS = { zeroOrMore: '*', oneOrMore: '+', zeroOrOne: '?' }

/** A path in SPARQL's notation, with labels for its properties. */
export function describePath(path: Path, language: Language, notation?: Notation): string {
  if (path.kind === 'predicate') return propertyLabel(path.predicate.value, notation)[language]
  const step = (inner: Path): string =>
    'paths' in inner ? `(${describePath(inner, language, notation)})` : describePath(inner, language, notation)
  if ('path' in path) return path.kind === 'inverse' ? `^${step(path.path)}` : step(path.path) + MARKS[path.kind]
  const steps = path.paths.map(step)
  // An element's dc: and dcterms: IRIs have the same label, so drop repeats.
  return path.kind === 'sequence' ? steps.join(' / ') : [...new Set(steps)].join(' | ')
}
