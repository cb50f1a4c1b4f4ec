import texts from '#locales/decisions'
import { fatal, info, warning } from '../../model/problem.js'

export const COLUMN_NAMES = texts.columns
export const KIND_NAMES = texts.kinds
export const ANSWER_WORDS = texts.answers
export const SEVERITY_NAMES = texts.severities

export const NOT_A_SHEET = fatal(texts, 'bad-decision/not-a-sheet')
export const REPEATED_COLUMN = fatal(texts, 'bad-decision/repeated-column')
export const UNKNOWN_KIND = fatal(texts, 'bad-decision/kind')
export const NO_FIELD = fatal(texts, 'bad-decision/no-field')
export const NO_RECORD_NAMED = fatal(texts, 'bad-decision/no-record')
export const UNKNOWN_NAME = fatal(texts, 'bad-decision/field')
export const MISSPELT_NAME = fatal(texts, 'bad-decision/field-near')
export const COLUMN_WITH_WHERE = fatal(texts, 'bad-decision/column-where')
export const NOT_KEEP_OR_DROP = fatal(texts, 'bad-decision/keep-or-drop')
export const NOTHING_TO_DROP = fatal(texts, 'bad-decision/nothing-to-drop')
export const NOT_AN_IRI = fatal(texts, 'bad-decision/not-an-iri')
export const NO_VALUE = fatal(texts, 'bad-decision/no-value')
export const ROWS_DISAGREE = fatal(texts, 'decisions-disagree')

export const DECIDED_COLUMN = info(texts, 'decided-column')
export const DROPPED_COLUMN = info(texts, 'decided-column/drop')
export const DECIDED_VALUE = info(texts, 'decided-value')
export const DROPPED_VALUE = info(texts, 'decided-value/drop')
export const DECIDED_MISSING = info(texts, 'decided-missing')
export const DECIDED_LINK = info(texts, 'decided-link')
export const DROPPED_RECORD = info(texts, 'decided-duplicate')
export const UNMATCHED = info(texts, 'decisions-unmatched')
export const BOTH_HOLD = warning(texts, 'decisions-disagree/both-hold')
export const GOES_ROUND = warning(texts, 'decisions-disagree/circle')
export const EMPTY_FIELD = warning(texts, 'answer-not-applied/empty')
export const UNEVEN_FIELDS = warning(texts, 'answer-not-applied/uneven')
export const UNKNOWN_RULE = warning(texts, 'answer-not-applied/rule')
export const BREAKS_PROFILE = warning(texts, 'answer-breaks-profile')
