import texts from '#locales/review'
import { fatal } from '../model/problem.js'

export const NOT_A_SHEET_FORMAT = fatal(texts, 'cannot-write')
export const WHY = texts.why
export const SHEET_NAMES = texts.sheets
export const HELP = texts.help
export const HEADER_NOTES = texts.notes
