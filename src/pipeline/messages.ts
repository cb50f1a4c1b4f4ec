import texts from '#locales/pipeline'
import { fatal, info, violation, warning } from '../model/problem.js'

export const DUPLICATE_SUBJECT = warning(texts, 'duplicate-subject')
export const DESCRIPTIONS_LEFT_OUT = info(texts, 'descriptions-left-out')
export const AUTHORITIES_LEFT_OUT = warning(texts, 'authorities-left-out')
export const FILES_PASSED_OVER = info(texts, 'files-passed-over')
export const UNUSED_MAP_LINES = info(texts, 'unused-map-line')
export const NOT_MAPPED = warning(texts, 'option-not-applied')
export const NO_TARGETS = warning(texts, 'shapes-without-targets')
export const NO_RECORDS = warning(texts, 'no-records')
export const NO_INPUT = fatal(texts, 'no-input')
export const NOT_AN_INPUT = fatal(texts, 'not-an-input')
export const EMPTY_FOLDER = fatal(texts, 'empty-folder')
export const CANNOT_WRITE = fatal(texts, 'cannot-write')
export const BAD_BASE = fatal(texts, 'bad-option/bad-base')
export const NEEDS_OPTION = fatal(texts, 'bad-option/needs-option')
export const NEEDS_WHOLE_INPUT = fatal(texts, 'needs-whole-graph')
export const WHOLE_INPUT_REASONS = texts['whole-input-reasons']
export const NOTHING_CHECKED = {
  noRecords: violation(texts, 'nothing-checked/no-records'),
  emptyRecords: violation(texts, 'nothing-checked/empty-records'),
  unmappedFields: violation(texts, 'nothing-checked/unmapped-fields'),
  otherProperties: violation(texts, 'nothing-checked/other-properties'),
}
export const NO_FOCUS_NODES = warning(texts, 'no-focus-nodes')
export const WRONG_NAMESPACE = warning(texts, 'wrong-namespace/rdf')
export const RECORDS_EMPTIED = warning(texts, 'empty-record/output')
export const NO_DUBLIN_CORE = warning(texts, 'no-dublin-core/graph')
