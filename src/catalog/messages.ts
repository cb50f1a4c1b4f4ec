import texts from '#locales/catalog'
import { fatal, info, violation, warning } from '../model/problem.js'

export const NO_IDENTIFIER = info(texts, 'no-identifier')
export const ITEM_REPEATED = info(texts, 'oai-item-repeated')
export const SUBJECT_ALREADY_HELD = warning(texts, 'duplicate-subject')
export const NOTHING_REMOVED = warning(texts, 'nothing-removed')
export const NOTHING_READ = violation(texts, 'nothing-removed/no-records')
export const RECORD_REPLACED = warning(texts, 'record-replaced')
export const WITHDRAWN = warning(texts, 'record-withdrawn')
export const LOG_LEFT = warning(texts, 'log-left')
export const CREATED_MEANWHILE = fatal(texts, 'catalog-busy')
export const INPUT_AS_CATALOG = fatal(texts, 'bad-option')
export const TOO_MANY_PROPERTIES = fatal(texts, 'too-many-properties')
