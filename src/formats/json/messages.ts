import texts from '#locales/json'
import { fatal, info, violation, warning } from '../../model/problem.js'

export const NOT_A_RECORD = violation(texts, 'not-a-record')
export const BESIDE_RECORDS = info(texts, 'key-passed-over/beside-records')
export const BOOKKEEPING = info(texts, 'key-passed-over/bookkeeping')
export const NOT_PUBLIC = warning(texts, 'not-public')
export const LINE_TOO_LONG = fatal(texts, 'record-too-large/line')
