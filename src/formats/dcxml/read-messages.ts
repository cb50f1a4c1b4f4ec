import texts from '#locales/dcxml'
import { fatal, info, violation, warning } from '../../model/problem.js'

export const NO_DUBLIN_CORE = fatal(texts, 'no-dublin-core')
export const RECORD_WITHOUT_DUBLIN_CORE = violation(texts, 'no-dublin-core/in-record')
export const OTHER_VERB = fatal(texts, 'no-dublin-core/other-verb')
export const NOT_XML = fatal(texts, 'malformed-xml')
export const NO_RECORDS = warning(texts, 'no-records')
export const ELEMENT_NOT_READ = info(texts, 'element-not-read')
export const TEXT_NOT_READ = warning(texts, 'text-not-read')
export const ATTRIBUTE_NOT_READ = info(texts, 'attribute-not-read')
export const MARKUP_IN_VALUE = warning(texts, 'markup-in-value')
export const WRONG_NAMESPACE = warning(texts, 'wrong-namespace')
export const NOT_A_HANDLE = warning(texts, 'not-a-handle')
