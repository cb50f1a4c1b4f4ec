import texts from '#locales/dcxml'
import { info, violation, warning } from '../../model/problem.js'

export const STATEMENT_LEFT_OUT = violation(texts, 'cannot-write/statement-left-out')
export const DESCRIPTION_LEFT_OUT = violation(texts, 'cannot-write/description-left-out')
export const GRAPH_NAME_LOST = violation(texts, 'cannot-write/graph-name-lost')
export const QUALIFIER_LEFT_OUT = warning(texts, 'qualifier-not-held')
export const SCHEME_LEFT_OUT = warning(texts, 'scheme-not-held')
export const LANGUAGE_LEFT_OUT = warning(texts, 'language-not-held')
export const NODE_AS_TEXT = info(texts, 'written-as-text')
export const CHARACTER_REPLACED = warning(texts, 'forbidden-character')
export const SUBJECT_NOT_AN_IDENTIFIER = info(texts, 'subject-not-an-identifier')
