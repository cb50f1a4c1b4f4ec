import texts from '#locales/xml'
import { fatal, warning } from '../../model/problem.js'

export const HTML_ENTITY = warning(texts, 'html-entity')
export const CONTROL_CHARACTER = warning(texts, 'control-character')
export const UNDECLARED_PREFIX = warning(texts, 'undeclared-prefix')
export const STRAY_TEXT = warning(texts, 'text-outside-xml')
export const MALFORMED = fatal(texts, 'malformed-xml/other')
export const WRONG_END_TAG = fatal(texts, 'malformed-xml/wrong-end-tag')
export const NEVER_CLOSED = fatal(texts, 'malformed-xml/never-closed')
export const BARE_AMPERSAND = fatal(texts, 'malformed-xml/bare-ampersand')
export const UNKNOWN_ENTITY = fatal(texts, 'malformed-xml/unknown-entity')
export const EXTERNAL_ENTITY = fatal(texts, 'external-entity')
export const MARKUP_ENTITY = fatal(texts, 'markup-in-entity')
export const ENTITY_EXPANSION = fatal(texts, 'entity-expansion')
export const TOO_DEEP = fatal(texts, 'nesting-too-deep')
export const RECORD_TOO_LARGE = fatal(texts, 'record-too-large')
export const TOO_MANY_PREFIXES = fatal(texts, 'too-many-prefixes')
