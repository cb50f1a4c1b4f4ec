import type { Statement } from '../../model/statement.js'
import { controlOf, type MarcRecord } from './record.js'

/** As in 033: `yyyymmdd` with hyphens for what is not known, then perhaps `hhmm` and a time zone. */
const CODED_DATE = /^(\d{4})(0[1-9]|1[0-2]|--)([0-3]\d|--)(?:([0-2]\d)([0-5]\d)(?:([+-]\d\d)(\d\d))?)?$/
const NO_DATE = /^\[?(?:s\. ?[adf]|n\. ?d|sin fecha|sense data|(?:date|fecha|data) [^\d]* no[t ].*identifi\w+)\.?\]?$/i

/** What a year of an imprint may be marked as. The first kind that is present gives the year of publication. */
const MARKS = {
  corrected: String.raw`i\. ?e\.?`,
  unmarked: '',
  deposit: String.raw`D\.? ?L\.?|dep[óò]sito? legal`,
  copyright: String.raw`copyright|copyr?\.?|cop\.?|[cp©℗]`,
  printing: String.raw`(?:\d+\S{0,3} )?(?:(?:re)?impr?(?:\.|esi[óo]n|essió)?|printing|printed)`,
}
type Mark = keyof typeof MARKS
const MARK_ORDER = Object.keys(MARKS) as Mark[]
const YEAR_FORMS = MARK_ORDER.map((mark) => {
  const after = mark === 'printing' ? String.raw`|(\d{4}) (?:${MARKS.printing})` : ''
  return [mark, new RegExp(String.raw`^(?:(?:${MARKS[mark]}) ?(\d{4})${after})\.?$`, 'i')] as const
})
const BETWEEN_YEARS = /[,;()]|(?<=\d{4}\.?) (?!(?:re)?imp\S*(?:\)|$)|printing)/i

/** The years of a date such as `2004, cop. 2003`, by their marks; none if it says anything else. */
function markedYears(text: string): Partial<Record<Mark, string>> {
  const years: Partial<Record<Mark, string>> = {}
  for (const part of text.replace(/[[\]]/g, '').split(BETWEEN_YEARS)) {
    const words = part.trim()
    if (words === '') continue
    const mark = YEAR_FORMS.find(([, form]) => form.test(words))?.[0]
    if (mark === undefined || (mark === 'unmarked' && years.unmarked !== undefined)) return {}
    years[mark] ??= /\d{4}/.exec(words)![0]
  }
  return years
}

/** The year of publication in an imprint's date, or a coded date in ISO 8601. Any other date stays as written. */
export function mainDate(text: string): string {
  const [, year, month, day, hour, minute, zoneHour, zoneMinute] = CODED_DATE.exec(text) ?? []
  if (year === undefined) {
    if (/^\d{4}$/.test(text)) return text
    const years = markedYears(text)
    return MARK_ORDER.map((mark) => years[mark]).find(Boolean) ?? (NO_DATE.test(text) ? '' : text)
  }
  if (month === '--') return year
  if (day === '--') return `${year}-${month}`
  const zone = zoneHour === undefined ? '' : `${zoneHour}:${zoneMinute}`
  return `${year}-${month}-${day}${hour === undefined ? '' : `T${hour}:${minute}${zone}`}`
}

/** The copyright year that stands beside another year; '' if there is none. */
export function copyrightYear(text: string): string {
  const years = /^\d{4}$/.test(text) ? {} : markedYears(text)
  return (Object.keys(years).length > 1 && years.copyright) || ''
}

/** Types of date (008/06) whose two years are the ends of a span. */
const SPANS = 'cdikmqu'
/** Years of other calendars, such as 5760, are not compared. */
const COMMON_ERA_YEAR = /(?<!\d)(?:1\d|20)\d\d(?!\d)/g

/** The coded year of 008 and a transcribed date that contradicts it, among a record's dates of issue. */
export function clashingDates(record: MarcRecord, issued: readonly Statement[]): [string, Statement] | undefined {
  const coded = issued.find(({ origin }) => origin.field === '008')?.object.value
  if (coded === undefined) return undefined
  const fixed = controlOf(record, '008')!
  const last = SPANS.includes(fixed[6]!) ? fixed.slice(11, 15).replace(/\D/g, '9') : coded
  const yearsIn = ({ object }: Statement): string[] => object.value.match(COMMON_ERA_YEAR) ?? []
  const dated = issued.filter((date) => date.origin.field !== '008' && yearsIn(date).length > 0)
  const agrees = dated.flatMap(yearsIn).some((year) => year === coded || (year > coded && year <= last))
  return agrees || dated.length === 0 ? undefined : [coded, dated[0]!]
}
