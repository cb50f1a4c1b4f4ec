import texts from '#locales/profiles'
import { fatal } from '../model/problem.js'
import type { Translations } from '../support/message.js'

export const UNKNOWN_PROFILE = fatal(texts, 'unknown-profile')
export const UNKNOWN_PROFILE_NEAR = fatal(texts, 'unknown-profile/near')
export const SHAPES_AS_PROFILE = fatal(texts, 'shapes-as-profile')
export const SHAPES_NOT_RDF = fatal(texts, 'shapes-not-rdf')
export const BAD_SETTING = fatal(texts, 'bad-profile-setting')
export const UNKNOWN_TEMPLATE = fatal(texts, 'unknown-template')

export const CANNOT_CONFORM = texts['template-cannot-conform']
export const MANDATORY = texts['mandatory-column']
export const SHEET_NAME = texts['entry-sheet-name']

/** The headings of a table of rules, in the order of its columns. */
export const RULE_HEADINGS = Object.values(texts['rule-headings'])

/** The headings of a vertical entry sheet, from left to right. */
export const VERTICAL_HEADINGS = Object.values(texts['vertical-headings'])

/** The rules of a DCTAP that have no message of their own, by their SHACL parameter. */
export const PARAMETER_RULES: Readonly<Record<string, Translations>> = texts['parameter-rules']

export const SEVERITY_NAMES = texts['severity-names']
