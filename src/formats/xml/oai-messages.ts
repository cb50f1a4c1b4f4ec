import texts from '#locales/xml'
import { fatal, info } from '../../model/problem.js'
import type { Translations } from '../../support/message.js'

export const OAI_ERROR = fatal(texts, 'oai-error')
export const NO_RECORDS_MATCH = info(texts, 'no-records-match')
export const EMPTY_LIST = info(texts, 'no-records-match/empty-list')
export const UNKNOWN_ERROR_MEANING = texts['unknown-error-meaning']

/** OAI-PMH 2.0, section 3.6. */
export const ERROR_MEANINGS: ReadonlyMap<string, Translations> = new Map(Object.entries(texts['error-meanings']))
