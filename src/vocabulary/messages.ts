import texts from '#locales/vocabulary'
import { fatal } from '../model/problem.js'

export const UNKNOWN_TERM = fatal(texts, 'unknown-term')
export const UNKNOWN_TERM_NEAR = fatal(texts, 'unknown-term/near')
export const AMBIGUOUS_TERM = fatal(texts, 'ambiguous-term')
