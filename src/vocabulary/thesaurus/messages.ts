import texts from '#locales/thesaurus'
import { fatal, violation } from '../../model/problem.js'

export const NOT_A_VOCABULARY = fatal(texts, 'bad-vocabulary/format')
export const NO_LABELS = fatal(texts, 'bad-vocabulary/no-labels')
export const NO_COLUMNS = fatal(texts, 'bad-vocabulary/columns')
export const NOT_AN_IRI = fatal(texts, 'bad-vocabulary/iri')
export const UNKNOWN_BROADER = fatal(texts, 'bad-vocabulary/broader')
export const UNKNOWN_FIELD = fatal(texts, 'bad-vocabulary/field')
export const NO_VOCABULARY = fatal(texts, 'vocabulary-needed/none')
export const UNKNOWN_VOCABULARY = fatal(texts, 'vocabulary-needed/other')
export const MISPLACED_MEMBERSHIP = fatal(texts, 'dctap-misplaced-vocabulary')
export const NOT_A_MEMBER = violation(texts, 'not-in-vocabulary')
export const MEMBER_EXPECTED = texts['member-expected']
export const WHY = texts.why
