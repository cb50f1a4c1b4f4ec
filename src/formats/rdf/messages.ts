import texts from '#locales/rdf'
import { violation, warning } from '../../model/problem.js'

export const NAMED_GRAPH_NOT_HELD = violation(texts, 'named-graph-not-held')
export const IRI_ESCAPED = warning(texts, 'iri-escaped')
export const IRI_NOT_ABSOLUTE = violation(texts, 'iri-not-absolute')
export const LANGUAGE_TAG_MENDED = warning(texts, 'language-tag-mended')
export const LANGUAGE_TAG_NOT_HELD = violation(texts, 'language-tag-not-held')
export const HALF_CHARACTER = warning(texts, 'half-character')
