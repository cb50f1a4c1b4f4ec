import { listedLanguages } from '../../schemes/language-list.js'
import { readLanguage } from '../../schemes/language.js'
import { controlOf, type DataField, type MarcRecord, subfieldOf } from './record.js'

/**
 * Whether a note is to be read as the record's language: it is only a code, as in records made from Dublin Core, or
 * only names languages that the record does not code.
 */
export function givesLanguage(record: MarcRecord, field: DataField): boolean {
  const text = (subfieldOf(field, 'a') ?? '').replace(/\.$/, '')
  if (text.length > 100 || (readLanguage(text) ?? listedLanguages(text)) === undefined) return false
  if (/^[a-z]{2,3}(?:[-_]\w+)*$/.test(text)) return true
  const coded = /^(?!und)[a-z]{3}$/.test(controlOf(record, '008')?.slice(35, 38) ?? '')
  return !coded && !record.fields.some(({ tag }) => tag === '041')
}
