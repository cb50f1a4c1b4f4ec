import texts from '#locales/dctap'
import { fatal, warning } from '../../model/problem.js'

export const NO_PROPERTY_COLUMN = fatal(texts, 'dctap-no-property-column')
export const NO_PROPERTY = fatal(texts, 'dctap-no-property')
export const BAD_CHOICE = fatal(texts, 'dctap-bad-cell')
export const BAD_CONSTRAINT = fatal(texts, 'dctap-bad-constraint')
export const BAD_NAME = fatal(texts, 'dctap-bad-name')
export const UNKNOWN_PREFIX = fatal(texts, 'dctap-unknown-prefix')
export const BAD_NAMESPACES = fatal(texts, 'dctap-bad-namespaces')
export const DATATYPE_ON_RESOURCE = fatal(texts, 'dctap-datatype-on-resource')
export const UNKNOWN_SHAPE = fatal(texts, 'dctap-unknown-shape')
export const UNREAD_COLUMN = warning(texts, 'dctap-unread-column')
export const FORM_EXPECTED = texts['form-expected']
export const STEM_EXPECTED = texts['stem-expected']
export const SHAPE_EXPECTED = texts['shape-expected']
export const LENGTH_RULES = texts['length-rules']

/** For rows that are alternatives. `asked` is what the rows ask of a value. */
export const ALTERNATIVE_RULES = texts['alternative-rules']
