import texts from '#locales/reasoning'
import { info, warning } from '../model/problem.js'

export const NO_ROUTE = info(texts, 'dumb-down-left-out')
export const NOT_AN_ELEMENT = info(texts, 'dumb-down-uninformed')
export const NO_TEXT = info(texts, 'dumb-down-no-text')
export const NESTED_DETAIL = info(texts, 'dumb-down-nested')
export const VALUES_WITHHELD = info(texts, 'withheld/values')
export const ITEMS_WITHHELD = info(texts, 'withheld/items')
export const SHARED_IDENTIFIER = warning(texts, 'shared-identifier')
