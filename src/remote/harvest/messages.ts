import texts from '#locales/harvest'
import { fatal } from '../../model/problem.js'

export const BAD_DATE = fatal(texts, 'bad-option/bad-date')
export const EMPTY_RANGE = fatal(texts, 'bad-option/empty-range')
export const NOT_A_REPOSITORY = fatal(texts, 'not-a-repository')
export const NO_LIST = texts['no-list']
export const GOES_IN_CIRCLES = fatal(texts, 'repeated-token')
export const LIST_BREAKS_OFF = fatal(texts, 'oai-error')
export const TOKEN_EXPIRED = texts['token-expired']
export const FEWER_THAN_ANNOUNCED = texts['fewer-than-announced']
export const RESUMING = texts.resuming
export const CHANGES_SINCE = texts['changes-since']
export const OTHER_OPTIONS = texts['other-options']
export const NOT_WHOLE = texts['not-whole']
export const PAGES_KEPT = texts['pages-kept']
