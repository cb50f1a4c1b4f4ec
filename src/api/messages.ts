import texts from '#locales/api'
import { fatal } from '../model/problem.js'

export const UNKNOWN_OPTION = fatal(texts, 'bad-option/unknown-option')
export const MISSPELT_OPTION = fatal(texts, 'bad-option/misspelt-option')
export const WRONG_TYPE = fatal(texts, 'bad-option/wrong-type')
export const TEXT_FOR_PATH = fatal(texts, 'not-an-input')
export const EXPECTED = texts.expected
export const BAD_CHOICE = fatal(texts, 'bad-option/bad-choice')
export const BAD_NUMBER = fatal(texts, 'bad-option/bad-number')
export const BAD_COUNT = fatal(texts, 'bad-option/bad-count')
export const OPTIONS_CONFLICT = fatal(texts, 'bad-option/options-conflict')
export const NOT_READ_AGAIN = fatal(texts, 'bad-option/not-read-again')
export const NOTHING_TO_READ = fatal(texts, 'bad-option/nothing-to-read')
