import texts from '#locales/shacl'
import { fatal, warning } from '../model/problem.js'

export const WRONG_VALUE = fatal(texts, 'shape-wrong-value')

/** What `WRONG_VALUE` can expect. */
export const EXPECTED = texts.expected
export const REPEATED_PROPERTY = fatal(texts, 'shape-repeated-property')
export const MISSING_PROPERTY = fatal(texts, 'shape-missing-property')
export const PATH_ON_NODE_SHAPE = fatal(texts, 'shape-path-on-node-shape')
export const NEEDS_IRI = fatal(texts, 'shape-needs-iri')
export const BAD_PATTERN = fatal(texts, 'shape-bad-pattern')
export const TOO_DEEP = fatal(texts, 'shape-too-deep')
export const UNKNOWN_TERM = fatal(texts, 'shape-unknown-term')
export const MISTYPED_TERM = fatal(texts, 'shape-mistyped-term')
export const UNSUPPORTED_FEATURE = fatal(texts, 'shape-unsupported-feature')
export const IMPORT_NOT_LOADED = fatal(texts, 'shape-import-not-loaded')
export const BAD_QUERY = fatal(texts, 'shape-bad-query')
export const FORBIDDEN_QUERY = fatal(texts, 'shape-forbidden-query')
export const WRONG_QUERY_FORM = fatal(texts, 'shape-wrong-query-form')
export const PREFIX_CONFLICT = fatal(texts, 'shape-prefix-conflict')
export const QUERY_FAILURE = fatal(texts, 'shape-query-failure')
export const DASH_NOT_LOADED = fatal(texts, 'shape-unsupported-feature/dash')
export const OWL_CLASS = fatal(texts, 'shape-unsupported-feature/owl-class')
export const NO_VALIDATOR = fatal(texts, 'shape-unsupported-feature/no-validator')
export const NOT_DESCRIBED = fatal(texts, 'shape-import-not-loaded/not-described')
export const UNDECLARED_PREFIX = fatal(texts, 'shape-bad-query/undeclared-prefix')
export const NO_SHAPE_FILES = fatal(texts, 'empty-folder')
export const NOT_QUADS = fatal(texts, 'not-an-input')
export const BAD_SETTING = fatal(texts, 'bad-option')
export const NO_SPARQL = fatal(texts, 'shapes-need-sparql')
export const NEAR_TARGET = warning(texts, 'no-focus-nodes')
export const PATH_LEFT_OUT = fatal(texts, 'shape-left-out/path')
export const NEGATION_LEFT_OUT = fatal(texts, 'shape-left-out/negation')

/** What becomes of a fault. */
export const OUTCOMES = texts.outcomes
/** What an ill-formed statement can be read as. */
export const READINGS = texts.readings
