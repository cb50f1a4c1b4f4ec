import texts from '#locales/openaire'
import { info, warning } from '../../model/problem.js'

export const NO_FIELD = warning(texts, 'field-not-held')
export const WRONG_FORM = warning(texts, 'field-not-held/form')
export const ONLY_ONE = warning(texts, 'field-not-held/only-one')
export const DEPOSIT_DATE = info(texts, 'deposit-date-not-held')
export const DESCRIPTION_LEFT_OUT = info(texts, 'description-not-held')
export const QUALIFIER_LEFT_OUT = warning(texts, 'qualifier-not-held')
export const LANGUAGE_LEFT_OUT = info(texts, 'language-not-held')
export const BROADER_TYPE = warning(texts, 'broader-type-written')
export const MANDATORY_FIELD = warning(texts, 'mandatory-field-not-written')
