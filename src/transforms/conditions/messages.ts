import texts from '#locales/query'
import { fatal } from '../../model/problem.js'

export const BAD_CONDITION = fatal(texts, 'bad-condition')
export const JOINED_CONDITIONS = fatal(texts, 'bad-condition/joined-conditions')
export const NOT_A_DATE = fatal(texts, 'bad-condition/not-a-date')
export const UNKNOWN_PROPERTY = fatal(texts, 'unknown-term')
export const DID_YOU_MEAN = texts['did-you-mean']
export const SEE_TERMS = texts['see-terms']
export const DEPOSIT_MATCHES = texts['deposit-matches']
export const NEVER_USED = texts['never-used']
export const UNREADABLE_DATES = texts['unreadable-dates']
