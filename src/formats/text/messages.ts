import texts from '#locales/encodings'
import { fatal, warning } from '../../model/problem.js'

export const GUESSED_ENCODING = warning(texts, 'guessed-encoding')
export const STRAY_BYTES = warning(texts, 'mixed-encoding')
export const WRONG_DECLARATION = warning(texts, 'wrong-encoding-declaration')
export const UNDECODABLE_BYTES = warning(texts, 'undecodable-bytes')
export const UNKNOWN_ENCODING = fatal(texts, 'unknown-encoding')
export const BINARY_FILE = fatal(texts, 'binary-file')
export const DOCUMENT_TOO_LARGE = fatal(texts, 'document-too-large')
