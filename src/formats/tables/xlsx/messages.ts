import texts from '#locales/xlsx'
import { fatal, info, warning } from '../../../model/problem.js'

export const OLD_WORKBOOK = fatal(texts, 'unsupported-workbook/old-workbook')
export const OPEN_DOCUMENT = fatal(texts, 'unsupported-workbook/open-document')
export const ENCRYPTED_WORKBOOK = fatal(texts, 'encrypted-workbook')
export const NOT_A_WORKBOOK = fatal(texts, 'not-a-workbook')
export const BROKEN_WORKBOOK = fatal(texts, 'broken-workbook')
export const WORKBOOK_TOO_LARGE = fatal(texts, 'archive-too-large')
export const TOO_MANY_COLUMNS = fatal(texts, 'too-many-columns')
export const SHEET_PASSED_OVER = info(texts, 'sheet-passed-over')
export const ERROR_CELL = warning(texts, 'error-cell')
export const UNCALCULATED_CELL = warning(texts, 'uncalculated-formula')
export const YEAR_AS_DATE = warning(texts, 'mangled-value')
