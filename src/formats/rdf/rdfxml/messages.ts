import texts from '#locales/rdfxml'
import { fatal, violation, warning } from '../../../model/problem.js'

export const PROPERTY_NOT_HELD = violation(texts, 'property-not-held')
export const CHARACTER_NOT_HELD = warning(texts, 'character-not-held')
export const NOT_RDF_XML = violation(texts, 'rdf-syntax/not-rdf-xml')
export const MISPLACED_ATTRIBUTE = violation(texts, 'rdf-syntax/misplaced-attribute')
export const ELEMENT_WITHOUT_NAMESPACE = violation(texts, 'rdf-syntax/element-without-namespace')
export const TEXT_OUTSIDE_PROPERTY = violation(texts, 'rdf-syntax/text-outside-property')
export const ELEMENTS_BESIDE_ATTRIBUTES = violation(texts, 'rdf-syntax/elements-beside-attributes')
export const ATTRIBUTE_WITHOUT_NAMESPACE = warning(texts, 'attribute-not-read')
export const TEXT_BESIDE_ATTRIBUTES = warning(texts, 'text-beside-attributes')
export const MARKUP_IN_TEXT = warning(texts, 'markup-in-text')
export const SEVERAL_NODES = warning(texts, 'several-nodes')
export const IRI_MENDED = warning(texts, 'iri-mended')
export const NO_BASE = fatal(texts, 'no-base')
export const WRONG_RDF_NAMESPACE = fatal(texts, 'rdf-syntax/wrong-rdf-namespace')
export const NO_ELEMENT = fatal(texts, 'rdf-syntax/no-element')
