import languages from '#locales/language'
import texts from '#locales/reports'
import { fatal } from '../model/problem.js'
import { type Language, translate, type Translations } from '../support/message.js'

export const UNKNOWN_REPORT = fatal(texts, 'unknown-report')

/** A word or phrase in the singular and the plural. */
export type Noun = Readonly<Record<'one' | 'other', Translations>>

export const SEVERITY_NOUNS = texts['severity-nouns']
export const RECORDS = texts.records
export const DELETED = texts.deleted
export const CONFORMS = texts.conforms
export const DOES_NOT_CONFORM = texts['does-not-conform']

/** Formats an integer with thousands separators. Loading Intl would slow the start of every run. */
export function grouped(count: number, language: Language): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, languages['thousands-separator'][language])
}

/** `1 record`, `2.500 registros`. */
export function counted(count: number, { one, other }: Noun, language: Language): string {
  return `${grouped(count, language)} ${translate(count === 1 ? one : other, language)}`
}
