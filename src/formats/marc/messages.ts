import texts from '#locales/marc'
import { fatal, info, violation, warning } from '../../model/problem.js'

export const UNMAPPED_TAG = info(texts, 'unmapped-tag')
export const UNMAPPED_SUBFIELD = info(texts, 'unmapped-subfield')
export const MARKED_DELETED = warning(texts, 'marked-deleted')
export const NOT_BIBLIOGRAPHIC = warning(texts, 'not-bibliographic')
export const OTHER_ENCODING = warning(texts, 'wrong-encoding-declaration')
export const WRONG_LENGTHS = warning(texts, 'wrong-record-length')
export const DAMAGED_RECORD = violation(texts, 'damaged-record')
export const FIELD_MARKS = warning(texts, 'wrong-field-marks')
export const LOST_FIELDS = violation(texts, 'damaged-record/in-part')
export const TWO_YEARS = warning(texts, 'two-years-of-issue')
export const UNIMARC = fatal(texts, 'not-marc/unimarc')
export const ALEPH = fatal(texts, 'not-marc/aleph')
export const DAMAGE = texts.damage
export const NO_MARC_IN_RECORD = violation(texts, 'no-marc-in-record')
export const NOT_MARC = fatal(texts, 'not-marc')
export const NOT_MARCXML = fatal(texts, 'not-marc/xml')
export const RECORD_TOO_LARGE = fatal(texts, 'record-too-large')
export const BAD_CROSSWALK_HEADER = fatal(texts, 'bad-crosswalk/header')
export const BAD_CROSSWALK_CELL = fatal(texts, 'bad-crosswalk/cell')

export const CELL_HINTS = {
  field: '245, 5XX, 008/35-37, LDR/06',
  subfields: 'abnp, a-z',
  when: 'ind2=0|2, $2!=fast, LDR/06=a, role=creator',
  property: 'dc:title, dcterms:issued, local:NAME, drop',
}
