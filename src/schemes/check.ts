import { DckitError } from '../model/error.js'
import { isLcsh, isMesh, isTgn } from './authorities.js'
import { isBoxInRange, isUpsideDown, parseBox } from './box.js'
import { isDdc, isLcc, isNlm, isUdc } from './classifications.js'
import { readCalendarDate } from './dates/calendar-date.js'
import { readVagueDate } from './dates/vague-date.js'
import { parseDoi } from './doi.js'
import { parseHandle } from './handle.js'
import { parseIsbn } from './isbn.js'
import { isIso3166, suggestIso3166 } from './iso3166.js'
import { parseIssn } from './issn.js'
import { LANGUAGE_SCHEMES, type LanguageScheme, readLanguage, writeLanguage } from './language.js'
import { isRegisteredMediaType, suggestMediaType } from './media-type.js'
import { UNKNOWN_SCHEME } from './messages.js'
import { parseOrcid } from './orcid.js'
import { endsBeforeItStarts, formatPeriod, parsePeriod } from './period.js'
import { isPointInRange, parsePoint } from './point.js'
import { isDcmiType, suggestType } from './resource-type.js'
import { parseUri } from './uri.js'
import { parseW3cdtf } from './w3cdtf.js'

interface Scheme {
  check(value: string): boolean
  suggest?(value: string): string | undefined
}

/** Makes a check that a value parses and, if `isSound` is given, that the result passes it. */
function parses<Parsed>(parse: (text: string) => Parsed | undefined, isSound?: (parsed: Parsed) => boolean) {
  return (value: string): boolean => {
    const parsed = parse(value)
    return parsed !== undefined && (isSound?.(parsed) ?? true)
  }
}

function languageScheme(name: LanguageScheme): Scheme {
  const suggest = (value: string): string | undefined => {
    const written = readLanguage(value)
    return written && writeLanguage(written, name)
  }
  return { check: LANGUAGE_SCHEMES[name], suggest }
}

function suggestW3cdtf(value: string): string | undefined {
  const dates = readCalendarDate(value)
  return dates.length === 1 ? dates[0] : undefined
}

function suggestPeriod(value: string): string | undefined {
  const span = readVagueDate(value)?.span
  return span && formatPeriod(span)
}

const SCHEMES = {
  W3CDTF: { check: parses(parseW3cdtf), suggest: suggestW3cdtf },
  Period: { check: parses(parsePeriod, (period) => !endsBeforeItStarts(period)), suggest: suggestPeriod },
  Point: { check: parses(parsePoint, isPointInRange) },
  Box: { check: parses(parseBox, (box) => isBoxInRange(box) && !isUpsideDown(box)) },
  URI: { check: parses(parseUri) },
  ISO3166: { check: isIso3166, suggest: suggestIso3166 },
  'ISO639-2': languageScheme('ISO639-2'),
  'ISO639-3': languageScheme('ISO639-3'),
  RFC1766: languageScheme('RFC1766'),
  RFC3066: languageScheme('RFC3066'),
  RFC4646: languageScheme('RFC4646'),
  RFC5646: languageScheme('RFC5646'),
  IMT: { check: isRegisteredMediaType, suggest: suggestMediaType },
  DCMIType: { check: isDcmiType, suggest: (value) => suggestType(value, 'dcmi') },
  DDC: { check: isDdc },
  LCC: { check: isLcc },
  UDC: { check: isUdc },
  NLM: { check: isNlm },
  LCSH: { check: isLcsh },
  MeSH: { check: isMesh },
  TGN: { check: isTgn },
  ISBN: { check: parses(parseIsbn) },
  ISSN: { check: parses(parseIssn) },
  DOI: { check: parses(parseDoi) },
  Handle: { check: parses(parseHandle) },
  ORCID: { check: parses(parseOrcid) },
} satisfies Record<string, Scheme>

/** A scheme that dckit can check. */
export type SchemeName = keyof typeof SCHEMES

/** A scheme's name. Case, spaces and hyphens do not matter, and a `dcterms:` name or IRI will do. */
type AnySchemeName = SchemeName | (string & {})

const keyOf = (name: string): string => name.replace(/^.*[/:]|[\s-]/g, '').toLowerCase()

const BY_KEY = new Map<string, Scheme>(Object.entries(SCHEMES).map(([name, scheme]) => [keyOf(name), scheme]))

/**
 * Whether a value is right in a scheme. For DDC, LCC, UDC, NLM, LCSH, MeSH and TGN only its form is checked.
 * @throws DckitError if there is no such scheme
 * @example checkScheme('W3CDTF', '2023-02-30') // false
 * @example checkScheme('dcterms:ISO639-3', 'spa') // true
 */
export function checkScheme(scheme: AnySchemeName, value: string): boolean {
  return schemeNamed(scheme).check(value)
}

/**
 * What to write in place of a wrong value, if exactly one thing is right. Undefined for a value that is right already.
 * @throws DckitError if there is no such scheme
 * @example suggestValue('W3CDTF', '3 de abril de 2001') // '2001-04-03'
 * @example suggestValue('W3CDTF', '03/04/2001') // undefined
 */
export function suggestValue(scheme: AnySchemeName, value: string): string | undefined {
  const { check, suggest } = schemeNamed(scheme)
  const suggestion = check(value) ? undefined : suggest?.(value.trim())
  return suggestion !== undefined && check(suggestion) ? suggestion : undefined
}

function schemeNamed(name: string): Scheme {
  const scheme = BY_KEY.get(keyOf(name))
  if (scheme === undefined) throw new DckitError(UNKNOWN_SCHEME, { name, names: Object.keys(SCHEMES).join(', ') })
  return scheme
}
