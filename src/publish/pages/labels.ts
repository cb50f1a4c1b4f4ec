import texts from '#locales/pages'
import { languageCode, typeNamed } from '../../catalog/search/facet-concepts.js'
import { DC } from '../../model/namespaces.js'
import { conceptOf } from '../../schemes/concepts.js'
import { readVagueDate } from '../../schemes/dates/vague-date.js'
import { canonicalLicenceAddress, licenceNamed } from '../../schemes/licence.js'
import { parsePeriod } from '../../schemes/period.js'
import { memoize } from '../../support/memo.js'
import { type Language, LANGUAGES } from '../../support/message.js'
import { phrase, wordsIn } from './words.js'

/** The words that a visitor would use for a coded value. Undefined if the value is best shown as it is. */
export type Labeller = (value: string, language: Language) => string | undefined

const LONGEST_VALUE = 200
const RIGHTS: Readonly<Record<string, Readonly<Record<Language, string>> | undefined>> = texts.rights

function remembered(labeller: Labeller): Labeller {
  const memos = new Map(LANGUAGES.map((language) => [language, memoize((value) => labeller(value, language))]))
  return (value, language) => (value.length > LONGEST_VALUE ? undefined : memos.get(language)!(value))
}

const capitalised = (text: string | undefined): string | undefined => text && text[0]!.toUpperCase() + text.slice(1)

export const typeLabel = remembered((value, language) =>
  capitalised(typeNamed(value)?.labels[language] ?? /^info:eu-repo\/semantics\/(\w+)$/.exec(value)?.[1]),
)

export const languageLabel = remembered((value, language) => {
  const code = languageCode(value)
  if (code === undefined) return undefined
  return capitalised(new Intl.DisplayNames([language, 'en'], { type: 'language', fallback: 'none' }).of(code))
})

/** The address of a Creative Commons licence or a standard rights statement, from its name or any of its addresses. */
export const licenceAddress = memoize((value) => canonicalLicenceAddress(value) ?? licenceNamed(value))

const rightsLabel = remembered((value, language) => {
  const address = licenceAddress(value)
  if (address === undefined) return capitalised(conceptOf(value, 'access')?.labels[language])
  const [kind, code, version, place] = new URL(address).pathname.slice(1).split('/')
  if (kind !== 'licenses') return RIGHTS[code!]?.[language]
  const conditions = code!.split('-').map((condition) => RIGHTS[condition]![language])
  return ['Creative Commons', conditions.join('-'), version, place?.toUpperCase()].filter(Boolean).join(' ')
})

const PLAIN_DATE = /^\d{4}(?:-\d\d){0,2}$/
const EMBARGO_END = 'info:eu-repo/date/embargoEnd/'

const vagueDateLabel = remembered((value, language) => {
  if (value.startsWith(EMBARGO_END)) return phrase('embargoUntil', language, { date: value.slice(EMBARGO_END.length) })
  const period = value.includes('=') ? parsePeriod(value) : undefined
  if (period?.name !== undefined) return undefined
  const vague = readVagueDate(value)
  const edtf = period ? `${period.start ?? ''}/${period.end ?? ''}` : vague?.exact ? vague.edtf : value
  return capitalised(edtfLabel(edtf, language))
})

export const dateLabel: Labeller = (value, language) =>
  PLAIN_DATE.test(value) ? undefined : vagueDateLabel(value, language)

function edtfLabel(edtf: string, language: Language): string | undefined {
  const [, choice, between] = /^\[\d{4}(?:(,)|(\.\.))\d{4}\]$/.exec(edtf) ?? []
  if (choice ?? between) {
    return phrase(choice ? 'eitherDate' : 'betweenDates', language, {
      start: edtf.slice(1, 5),
      end: edtf.slice(-5, -1),
    })
  }
  const limits = edtf.split('/')
  if (limits.length === 1) return pointLabel(edtf, language)
  const [start, end] = limits.map((limit) => (limit === '' || limit === '..' ? '' : pointLabel(limit, language)))
  if (limits.length > 2 || start === undefined || end === undefined || start + end === '') return undefined
  if (start === '' || end === '')
    return phrase(start === '' ? 'untilDate' : 'fromDate', language, { date: start + end })
  return `${start} – ${end}`
}

function pointLabel(edtf: string, language: Language): string | undefined {
  const [, written, doubt] = /^(\d{4}(?:-(?:\d\d|XX)){0,2}|\d\d[\dX]X)([~?%]?)$/.exec(edtf) ?? []
  if (written === undefined) return undefined
  const [first, last] = [written.replaceAll('X', '0'), written.replaceAll('X', '9')]
  let date = written.replace(/(?:-XX)+$/, '')
  if (/^\d{3}X/.test(written)) date = phrase('decade', language, { year: first })
  else if (/^\d\dXX/.test(written)) date = `${first}–${last}`
  if (doubt === '~' || doubt === '%') date = phrase('circa', language, { date })
  return doubt === '?' || doubt === '%' ? `${date} (${wordsIn(language).uncertain})` : date
}

/** By element, so that each serves the element's refinements too. */
export const LABELLERS: Readonly<Record<string, Labeller | undefined>> = {
  [DC + 'type']: typeLabel,
  [DC + 'language']: languageLabel,
  [DC + 'rights']: rightsLabel,
  [DC + 'date']: dateLabel,
  [DC + 'coverage']: dateLabel,
}
