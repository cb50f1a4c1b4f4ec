import languages from '#locales/language'
import texts from '#locales/reports'
import { fatal } from '../model/problem.js'
import { inEachLanguage, type Language, translate, type Translations } from '../support/message.js'
import type { ReportSettings, Summary } from './report.js'

export const UNKNOWN_REPORT = fatal(texts, 'unknown-report')

/** A word or phrase in the singular and the plural. */
export type Noun = Readonly<Record<'one' | 'other', Translations>>

export const SEVERITY_NOUNS = texts['severity-nouns']
export const RECORDS = texts.records
export const DELETED = texts.deleted
export const CHECKED = texts.checked

/** "Conforms" is said only of what was checked, unless SHACL itself asks for it. */
export function verdictText(summary: Summary, settings: ReportSettings): Translations {
  const [verdict, { unapplied }] = [bareVerdict(summary, settings), summary]
  if (unapplied === undefined) return verdict
  const note = texts.unapplied[unapplied === 1 ? 'one' : 'other']
  return inEachLanguage(
    (language) => `${verdict[language]} ${translate(note, language, { count: grouped(unapplied, language) })}`,
  )
}

function bareVerdict({ conforms, checked }: Summary, { plainShacl }: ReportSettings): Translations {
  if (checked === 0 && !(plainShacl && conforms)) return texts['nothing-checked']
  return conforms ? texts.conforms : texts['does-not-conform']
}

/** Formats an integer with thousands separators. Loading Intl would slow the start of every run. */
export function grouped(count: number, language: Language): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, languages['thousands-separator'][language])
}

/** `1 record`, `2.500 registros`. */
export function counted(count: number, { one, other }: Noun, language: Language): string {
  return `${grouped(count, language)} ${translate(count === 1 ? one : other, language)}`
}
