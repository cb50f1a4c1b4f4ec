import texts from '#locales/value-checks'
import { warning } from '../model/problem.js'

export const BAD_ISBN = warning(texts, 'bad-isbn')
export const BAD_ISSN = warning(texts, 'bad-issn')
export const BAD_DOI = warning(texts, 'bad-doi')
export const BAD_HANDLE = warning(texts, 'bad-handle')
export const BAD_NOTATION = warning(texts, 'bad-notation')
export const BAD_AUTHORITY_ID = warning(texts, 'bad-authority-id')
export const PERIOD_REVERSED = warning(texts, 'period-reversed')
export const BOX_REVERSED = warning(texts, 'box-reversed')
export const OUT_OF_RANGE = warning(texts, 'coordinates-out-of-range')
