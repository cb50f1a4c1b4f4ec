import type { Diagnostic } from '../model/diagnostic.js'
import { DC, DCTERMS } from '../model/namespaces.js'
import { isPlainDeposit } from '../records/deposit-dates.js'
import { EU_REPO } from '../schemes/concepts.js'
import { readVagueDate } from '../schemes/dates/vague-date.js'
import { nearestType, suggestType } from '../schemes/resource-type.js'
import { parseW3cdtf } from '../schemes/w3cdtf.js'
import type { Translations } from '../support/message.js'
import { fold } from '../support/spelling.js'
import { isLiteralAnswer } from '../transforms/decide/answer.js'
import { propertyKey } from '../transforms/decide/field-name.js'
import { datesOfWork } from '../transforms/decide/values.js'
import { WHY } from './messages.js'
import type { Seen, Value } from './question.js'
import { isSlip } from './spelling.js'

/** A guess at an answer. It never acts. */
export interface Proposal {
  readonly answer: string
  readonly why?: Translations
}

const NO_VALUE =
  /^[-.?\s]*$|^\W*(?:n\.? ?d|s\.? ?[fda]|n\/a|none|null|undated|no date|(?:date )?unknown|sin fecha|sense data|(?:fecha |data )?descon(?:ocid[oa]|eguda?|egut))\W*$/
/** The types of pictures, as sources word them. */
export const PICTURE =
  /\bimage|imatge|photo|fotogra|postcard|postal\b|daguerreotype|stereograph|cartoon|\bmap[as]{0,2}\b/i
const FAMILY_NAME =
  /^(?:author'?s? )?(?:surname|(?:last|family) ?name|apellidos?|cognoms?)(?: (?:del |de l['’])?autor)?$/
const GIVEN_NAME = /^(?:author'?s? )?(?:(?:first |given |fore)?name|nombres?|nom)(?: (?:del |de l['’])?autor)?$/
const YEAR = /(?<!\d)(?:1\d|20)\d\d(?!\d)/g
/** The dates that can stand in for one another, the likeliest first. */
const DATES = [DCTERMS + 'issued', DCTERMS + 'created', DC + 'date']

/** @param choices what the rule lists as right */
export function proposeValue(
  { record }: Seen,
  value: Value,
  finding: Diagnostic,
  choices: readonly string[],
): Proposal | undefined {
  const { text, element } = value
  if (isPlainDeposit(value.statement, record)) return { answer: 'drop', why: WHY.deposit }
  const { suggestion = text } = finding
  if (suggestion !== text) return { answer: suggestion }
  if (element === 'date' && choices.length === 0) return proposeDate(text)
  if (NO_VALUE.test(fold(text))) return { answer: 'drop', why: WHY['no-value'] }
  const key = fold(text)
  const near = choices.filter((choice) => {
    const name = fold(choice).replace(/^.*[/#]/, '')
    return name === key.replaceAll(' ', '') || fold(choice) === key || isSlip(key, name) || isSlip(key, fold(choice))
  })
  if (near.length === 1) return { answer: near[0]!, why: WHY['near-choice'] }
  return element === 'type' ? proposeType(text, finding, choices) : undefined
}

function proposeDate(text: string): Proposal | undefined {
  if (NO_VALUE.test(fold(text))) return { answer: 'drop', why: WHY['no-value'] }
  const start = readVagueDate(text)
    ?.edtf.split('/')[0]!
    .replace(/[?~%]/g, '')
    .replace(/(?<=^\d{3})X$/, '0')
  if (start !== undefined && parseW3cdtf(start) !== undefined) return { answer: start, why: WHY['first-date'] }
  const years = new Set(text.match(YEAR))
  return years.size === 1 ? { answer: [...years][0]!, why: WHY.year } : undefined
}

/** A controlled type. The record's own word stays after it, unless the rule judges every value. */
function proposeType(text: string, { result }: Diagnostic, choices: readonly string[]): Proposal | undefined {
  const singular = [text, text.replace(/s$/, ''), text.replace(/es$/, ''), ...(PICTURE.test(text) ? ['Image'] : [])]
  const guesses = singular.flatMap((one) => [
    nearestType([one], 'eu-repo'),
    nearestType([one], 'coar'),
    suggestType(one, 'usal'),
  ])
  const type = guesses.find((guess) => guess !== undefined && choices.includes(guess))
  if (type === undefined) return undefined
  const stays = result?.path === undefined && isLiteralAnswer(text) && !text.startsWith(EU_REPO)
  return { answer: stays ? `${type}||${text}` : type, why: WHY[stays ? 'type-beside' : 'near-choice'] }
}

/** A sheet may have the author's name in two columns. */
function proposeName(values: readonly Value[]): Proposal | undefined {
  const headers = values.flatMap(({ element, statement }) => (element === undefined && statement.origin.field) || [])
  const [family, given] = [FAMILY_NAME, GIVEN_NAME].map((name) => headers.find((header) => name.test(fold(header))))
  return family && given ? { answer: `{${family}}, {${given}}`, why: WHY['name-parts'] } : undefined
}

/** What would supply a missing date or creator from other fields of the same record. */
export function proposeCopy({ values, record }: Seen, { path, problem }: Diagnostic): Proposal | undefined {
  const only = (property: string): Value | undefined => {
    const found = values.filter((one) => propertyKey(one.property) === property).map(({ statement }) => statement)
    const [first, second] = datesOfWork(found, record)
    return second === undefined ? values.find(({ statement }) => statement === first) : undefined
  }
  if (propertyKey(path!) === DC + 'creator') return proposeName(values)
  if (problem.code === 'embargo-end-missing') {
    const isDay = /^\d{4}-\d\d-\d\d$/.test(only(DCTERMS + 'available')?.text ?? '')
    return isDay ? { answer: 'info:eu-repo/date/embargoEnd/{available}', why: WHY.copy } : undefined
  }
  if (problem.severity !== 'violation' || !DATES.includes(propertyKey(path!))) return undefined
  const source = DATES.find((property) => property !== propertyKey(path!) && only(property))
  return source === undefined ? undefined : { answer: `{${source.replace(/^.*\//, '')}}`, why: WHY.copy }
}
