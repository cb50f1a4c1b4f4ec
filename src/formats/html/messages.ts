import texts from '#locales/html'
import { info, violation, warning } from '../../model/problem.js'

export const NO_DUBLIN_CORE = warning(texts, 'no-dublin-core')
export const RELATIVE_LINK = warning(texts, 'relative-link')
export const LINK_LANGUAGE = info(texts, 'attribute-not-read')
export const VALUE_MISSING = warning(texts, 'meta-without-content')
export const BROKEN_QUOTES = warning(texts, 'broken-quotes')
export const PAGE_CUT_SHORT = violation(texts, 'truncated-page')
export const NOT_HELD = violation(texts, 'cannot-write')
export const HELD_OTHERWISE = warning(texts, 'written-otherwise')
export const MANY_RECORDS = info(texts, 'many-records-in-page')
