import texts from '#locales/api'
import { fatal } from '../model/problem.js'

export const UNKNOWN_OPTION = fatal(texts, 'bad-option/unknown-option')
export const MISSPELT_OPTION = fatal(texts, 'bad-option/misspelt-option')
export const WRONG_TYPE = fatal(texts, 'bad-option/wrong-type')
export const TEXT_FOR_PATH = fatal(texts, 'not-an-input')
export const EXPECTED = texts.expected
