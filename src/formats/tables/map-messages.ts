import texts from '#locales/tables'
import { fatal } from '../../model/problem.js'

export const UNKNOWN_MAP_TARGET = fatal(texts, 'unknown-map-target')
export const MISSPELT_MAP_TARGET = fatal(texts, 'unknown-map-target/near')
export const INCOMPLETE_MAP_ROW = fatal(texts, 'bad-map-row/incomplete')
export const REPEATED_MAP_FIELD = fatal(texts, 'bad-map-row/repeated-field')
export const BAD_MAP_LANGUAGE = fatal(texts, 'bad-map-row/language')
export const EMPTY_MAP = fatal(texts, 'empty-map')
