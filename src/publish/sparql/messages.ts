import texts from '#locales/endpoint'
import { fatal } from '../../model/problem.js'

export const ONE_QUERY = fatal(texts, 'sparql-no-query')
export const WRONG_MEDIA_TYPE = fatal(texts, 'sparql-wrong-media-type')
export const NOT_ACCEPTABLE = fatal(texts, 'sparql-not-acceptable')
export const QUERY_TOO_LONG = fatal(texts, 'sparql-query-too-long')
export const RESULT_TOO_LARGE = fatal(texts, 'sparql-result-too-large')
export const TIMED_OUT = fatal(texts, 'sparql-timeout')
export const BUSY = fatal(texts, 'sparql-busy')
export const BAD_ENDPOINT = fatal(texts, 'bad-sparql-endpoint')
export const STORE_FAILED = fatal(texts, 'sparql-store-failed')
export const STORE_REFUSED = fatal(texts, 'sparql-store-refused')
