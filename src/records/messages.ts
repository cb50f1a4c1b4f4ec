import texts from '#locales/records'
import { fatal, info, warning } from '../model/problem.js'

export const MISSPELT_TERM = warning(texts, 'misspelt-term')
export const UNKNOWN_FIELD = info(texts, 'unknown-field')
export const UNKNOWN_FIELD_NEAR = info(texts, 'unknown-field/near')
export const UNKNOWN_FIELD_NEAR_RULE = info(texts, 'unknown-field/near-rule')
export const UNKNOWN_ELEMENT = info(texts, 'foreign-property')
export const DROPPED_BY_MAP = info(texts, 'dropped-by-map')
export const BAD_LANGUAGE_TAG = warning(texts, 'bad-language-tag')
export const LANGUAGE_WITH_SCHEME = info(texts, 'language-with-scheme')
export const RELATIVE_SUBJECT = warning(texts, 'relative-subject')
export const EMPTY_RECORD = warning(texts, 'empty-record')
export const VALUE_TOO_LONG = fatal(texts, 'value-too-long')
