import texts from '#locales/csv'
import { fatal, violation, warning } from '../../../model/problem.js'

export const STRAY_QUOTE = warning(texts, 'stray-quote')
export const UNCLOSED_QUOTE = violation(texts, 'unclosed-quote')
export const ROW_TOO_LONG = fatal(texts, 'record-too-large')
