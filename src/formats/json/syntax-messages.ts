import texts from '#locales/json'
import { fatal, warning } from '../../model/problem.js'

export const UNEXPECTED_IN_JSON = fatal(texts, 'malformed-json/unexpected')
export const TRAILING_COMMA = fatal(texts, 'malformed-json/trailing-comma')
export const CONTROL_IN_STRING = fatal(texts, 'malformed-json/control-in-string')
export const BAD_ESCAPE = fatal(texts, 'malformed-json/bad-escape')
export const TRUNCATED_JSON = fatal(texts, 'truncated-json')
export const JSON_TOO_DEEP = fatal(texts, 'nesting-too-deep')
export const JSON_TOO_LARGE = fatal(texts, 'record-too-large/value')
export const REPEATED_KEY = warning(texts, 'repeated-key')
