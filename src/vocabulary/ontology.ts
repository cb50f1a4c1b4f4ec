import ontologyFiles from '#shipped/ontology'
import { DC, DCAM, DCKIT, DCTERMS, localTermName, OWL, RDF, RDFS, shortName, SKOS } from '../model/namespaces.js'
import { shippedGraph } from '../platform/shipped-graph.js'
import { lazy } from '../support/lazy.js'
import { type Language, type Translations, untranslated } from '../support/message.js'
import { Descriptions } from './descriptions.js'

/** The IRIs of the fifteen elements, in the order of the element set. */
export const ELEMENTS: readonly string[] = [
  ...['title', 'creator', 'subject', 'description', 'publisher', 'contributor', 'date', 'type'],
  ...['format', 'identifier', 'source', 'language', 'relation', 'coverage', 'rights'],
].map((name) => DC + name)

const TWINS = new Map(ELEMENTS.map((iri) => [iri.replace(DC, DCTERMS), iri]))

export type TermKind = 'property' | 'class' | 'vocabulary-scheme' | 'syntax-scheme'

/** What an ontology says about one term. Other terms are given by IRI. */
export interface TermInfo {
  readonly iri: string
  /** The last part of the IRI, such as `issued`. */
  readonly name: string
  readonly kind: TermKind
  readonly labels: Translations
  /** Every label and variant, in any language. */
  readonly aliases: readonly string[]
  /** Known misspellings of the name. */
  readonly slips: readonly string[]
  readonly definitions: Translations | undefined
  /** The properties or classes that it is declared to refine. */
  readonly parents: readonly string[]
  readonly ranges: readonly string[]
  /** The encoding schemes that qualify a property. */
  readonly schemes: readonly string[]
  readonly reciprocal: string | undefined
  /** Content, intellectual property or instantiation: the group of a property's element. */
  readonly group: { readonly iri: string; readonly labels: Translations } | undefined
}

const KINDS = new Map<string, TermKind>([
  [RDF + 'Property', 'property'],
  [OWL + 'ObjectProperty', 'property'],
  [OWL + 'DatatypeProperty', 'property'],
  [OWL + 'AnnotationProperty', 'property'],
  [RDFS + 'Class', 'class'],
  [OWL + 'Class', 'class'],
  [DCAM + 'VocabularyEncodingScheme', 'vocabulary-scheme'],
  [RDFS + 'Datatype', 'syntax-scheme'],
])
const LABELS = [RDFS + 'label', SKOS + 'prefLabel']

const shipped = (...files: string[]): Descriptions =>
  new Descriptions(files.flatMap((file) => shippedGraph(ontologyFiles[`${file}.ttl`]!)))

const shippedDefinitions = lazy(() => shipped('definitions'))

const dcmiTerms = lazy(() => {
  const terms = readTerms(shipped('properties', 'classes', 'schemes'), shippedDefinitions)
  return new Map(terms.map((term) => [term.iri, term]))
})

/** A term that DCMI defines. */
export function findTerm(iri: string): TermInfo | undefined {
  return dcmiTerms().get(iri)
}

/** Every term that DCMI defines: properties, classes, then schemes. */
export function allTerms(): TermInfo[] {
  return [...dcmiTerms().values()]
}

/** A term's labels. One that DCMI does not define goes by its local name, its prefixed name or its IRI. */
export function labelsOf(iri: string): Translations {
  return findTerm(iri)?.labels ?? untranslated(localTermName(iri) ?? shortName(iri))
}

export function labelOf(iri: string, language: Language): string {
  return labelsOf(iri)[language]
}

/** `dc:title` for `dcterms:title`; any other IRI as it is. */
export function asElement(iri: string): string {
  return TWINS.get(iri) ?? iri
}

/** The last part of an IRI. */
export function nameOf(iri: string): string {
  return iri.split(/[/#:]/).at(-1) || iri
}

/** The terms that an ontology declares. `definitions` is called lazily, when a definition is first read. */
export function readTerms(ontology: Descriptions, definitions = (): Descriptions => ontology): TermInfo[] {
  const groups = readGroups(ontology)
  return ontology.subjects().flatMap((iri): TermInfo[] => {
    const kind = kindOf(ontology, iri)
    if (kind === undefined) return []
    const name = nameOf(iri)
    const twin = asElement(iri)
    const parents = ontology.values(iri, RDFS + 'subPropertyOf', RDFS + 'subClassOf')
    const term = {
      iri,
      name,
      kind,
      labels: ontology.translations(iri, ...LABELS) ?? untranslated(name),
      aliases: ontology.values(twin, ...LABELS, SKOS + 'altLabel', SKOS + 'hiddenLabel'),
      slips: ontology.values(twin, DCKIT + 'slip'),
      get definitions(): Translations | undefined {
        return definitions().translations(twin, SKOS + 'definition', RDFS + 'comment')
      },
      parents,
      ranges: ontology.values(iri, RDFS + 'range', DCAM + 'rangeIncludes'),
      schemes: ontology.values(twin, DCKIT + 'encodingScheme'),
      reciprocal: ontology.values(iri, OWL + 'inverseOf')[0],
      group: groups.get([iri, ...parents].find((property) => groups.has(property)) ?? iri),
    }
    return [term]
  })
}

function kindOf(ontology: Descriptions, iri: string): TermKind | undefined {
  if (ontology.values(iri, RDFS + 'subPropertyOf').length > 0) return 'property'
  if (ontology.values(iri, RDFS + 'subClassOf').length > 0) return 'class'
  return KINDS.get(ontology.values(iri, RDF + 'type').find((type) => KINDS.has(type)) ?? '')
}

function readGroups(ontology: Descriptions): Map<string, TermInfo['group']> {
  const groups = new Map<string, TermInfo['group']>()
  for (const iri of ontology.subjects()) {
    for (const member of ontology.values(iri, SKOS + 'member')) {
      groups.set(member, { iri, labels: ontology.translations(iri, ...LABELS) ?? untranslated(nameOf(iri)) })
    }
  }
  return groups
}
