import { OWL, RDF, RDFS, SKOS } from '../../model/namespaces.js'
import type { Statement } from '../../model/statement.js'
import { termText } from '../../model/terms.js'
import type { TextKind, ThesaurusBuilder } from './builder.js'
import type { LabelKind } from './packed.js'

const XL = 'http://www.w3.org/2008/05/skos-xl#'
const MADS = 'http://www.loc.gov/mads/rdf/v1#'

const labelsIn = (namespace: string): [string, LabelKind][] => [
  [namespace + 'prefLabel', 'preferred'],
  [namespace + 'altLabel', 'alternative'],
  [namespace + 'hiddenLabel', 'hidden'],
]

/** Lists of people and departments often have names and no SKOS. */
const NAMES = [
  RDFS + 'label',
  'http://xmlns.com/foaf/0.1/name',
  'http://schema.org/name',
  'https://schema.org/name',
  MADS + 'authoritativeLabel',
]

const TEXTS = new Map<string, TextKind>([
  ...labelsIn(SKOS),
  ...NAMES.map((iri): [string, TextKind] => [iri, 'name']),
  [SKOS + 'notation', 'notation'],
  [XL + 'literalForm', 'form'],
])
const LABEL_NODES = new Map(labelsIn(XL))

const NOT_CONCEPTS = new Set([
  ...['ConceptScheme', 'Collection', 'OrderedCollection'].map((name) => SKOS + name),
  ...['Ontology', 'ObjectProperty', 'DatatypeProperty', 'AnnotationProperty'].map((name) => OWL + name),
  RDF + 'Property',
  MADS + 'DeprecatedAuthority',
])

/** Takes what one statement of a vocabulary says about a concept, if anything. */
export function addStatement(builder: ThesaurusBuilder, { subject, predicate, object }: Statement): void {
  const [node, property] = [termText(subject), predicate.value]
  if (object.termType === 'Literal') {
    const kind = TEXTS.get(property)
    // The parts of a MADS heading are blank nodes that repeat the labels of real concepts.
    if (kind === 'name' && subject.termType === 'BlankNode') return
    if (kind !== undefined) builder.addText(node, kind, object.value, object.language)
    else if (property === OWL + 'deprecated' && /^(?:true|1)$/.test(object.value)) builder.exclude(node)
    return
  }
  const other = termText(object)
  switch (property) {
    case SKOS + 'broader':
    case SKOS + 'broaderTransitive':
      return builder.addBroader(node, other)
    case SKOS + 'narrower':
    case SKOS + 'narrowerTransitive':
      return builder.addBroader(other, node)
    case SKOS + 'inScheme':
    case SKOS + 'topConceptOf':
      return builder.addScheme(node, other)
    case SKOS + 'hasTopConcept':
      return builder.addScheme(other, node)
    case RDF + 'type':
      return NOT_CONCEPTS.has(other) ? builder.exclude(node) : undefined
  }
  const kind = LABEL_NODES.get(property)
  if (kind !== undefined) builder.addLabelNode(node, kind, other)
}
