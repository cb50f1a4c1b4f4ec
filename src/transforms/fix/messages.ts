import texts from '#locales/fix'
import { info, warning } from '../../model/problem.js'

export const FIXED_DATE = info(texts, 'fixed-date')
export const FIXED_LANGUAGE = info(texts, 'fixed-language')
export const FIXED_MEDIA_TYPE = info(texts, 'fixed-media-type')
export const ADDED_TYPE = info(texts, 'fixed-type/added')
export const MOVED_TYPE = info(texts, 'fixed-type/moved')
export const FIXED_TYPE = info(texts, 'fixed-type')
export const FIXED_RIGHTS = info(texts, 'fixed-rights')
export const FIXED_COUNTRY = info(texts, 'fixed-country')
export const FIXED_PACKED_VALUES = info(texts, 'fixed-packed-values')
export const FIXED_ENCODING = info(texts, 'fixed-encoding')
export const FIXED_ENTITIES = info(texts, 'fixed-entities')
export const FIXED_ACCENTS = info(texts, 'fixed-accents')
export const FIXED_DEPOSIT_DATE = info(texts, 'fixed-deposit-date')
export const FIXED_WHITE_SPACE = info(texts, 'fixed-white-space')
export const AMBIGUOUS_DATE = warning(texts, 'ambiguous-date')
