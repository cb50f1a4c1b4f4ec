import texts from '#locales/files'
import { fatal } from '../model/problem.js'

export const UNKNOWN_INPUT_FORMAT = fatal(texts, 'unknown-format/input')
export const UNKNOWN_OUTPUT_FORMAT = fatal(texts, 'unknown-format/output')
export const BROKEN_GZIP = fatal(texts, 'broken-gzip')
export const GZIP_TOO_LARGE = fatal(texts, 'archive-too-large')
export const EMPTY_FILE = fatal(texts, 'empty-file')
export const UNRECOGNISED_FORMAT = fatal(texts, 'unrecognised-format')
export const ZIP_ARCHIVE = fatal(texts, 'unrecognised-format/zip-archive')
export const OTHER_FORMAT = {
  metadata: fatal(texts, 'unrecognised-format/metadata'),
  document: fatal(texts, 'unrecognised-format/document'),
  archive: fatal(texts, 'unrecognised-format/archive'),
}
