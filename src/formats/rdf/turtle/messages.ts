import texts from '#locales/turtle'
import { fatal } from '../../../model/problem.js'

export const UNEXPECTED = fatal(texts, 'rdf-syntax/unexpected')
export const MISSING_PUNCTUATION = fatal(texts, 'rdf-syntax/missing-punctuation')
export const ENDS_EARLY = fatal(texts, 'rdf-syntax/ends-early')
export const UNCLOSED_BRACKET = fatal(texts, 'rdf-syntax/unclosed-bracket')
export const UNCLOSED_STRING = fatal(texts, 'rdf-syntax/unclosed-string')
export const BAD_LONG_STRING = fatal(texts, 'rdf-syntax/bad-long-string')
export const BAD_ESCAPE = fatal(texts, 'rdf-syntax/bad-escape')
export const BAD_IRI = fatal(texts, 'rdf-syntax/bad-iri')
export const NOT_A_FULL_IRI = fatal(texts, 'rdf-syntax/not-a-full-iri')
export const BAD_LANGUAGE_TAG = fatal(texts, 'rdf-syntax/bad-language-tag')
export const UNTAGGED_LANG_STRING = fatal(texts, 'rdf-syntax/untagged-lang-string')
export const UNDECLARED_PREFIX = fatal(texts, 'undeclared-prefix')
export const NO_BASE = fatal(texts, 'no-base')
export const GRAPH_IN_TRIPLES = fatal(texts, 'rdf-syntax/graph-in-triples')
export const TURTLE_IN_LINES = fatal(texts, 'rdf-syntax/turtle-in-lines')

export const BEYOND_RDF_11 = fatal(texts, 'not-rdf-1.1')

export const TOO_DEEP = fatal(texts, 'nesting-too-deep')
export const VALUE_TOO_LONG = fatal(texts, 'value-too-long')
export const SENTENCE_TOO_LONG = fatal(texts, 'record-too-large')
