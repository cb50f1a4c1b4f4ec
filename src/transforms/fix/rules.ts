import { DCTERMS, localTermName, RDF, XSD } from '../../model/namespaces.js'
import type { ValuePreferences } from '../../model/value-preferences.js'
import { suggestAccessLevel } from '../../schemes/access-level.js'
import type { DateOrder } from '../../schemes/dates/calendar-date.js'
import { isIso3166, suggestIso3166 } from '../../schemes/iso3166.js'
import { listedLanguages } from '../../schemes/language-list.js'
import { LANGUAGE_SCHEMES, type LanguageScheme, readLanguage, writeLanguage } from '../../schemes/language.js'
import { canonicalLicenceAddress, licenceNamed } from '../../schemes/licence.js'
import { suggestMediaType } from '../../schemes/media-type.js'
import { nearestType, suggestType, suggestVersion } from '../../schemes/resource-type.js'
import type { Content } from '../values/roles.js'
import { isCoded } from './controlled-type.js'
import { dateRule, type DateSettings } from './date-rule.js'
import {
  FIXED_COUNTRY,
  FIXED_LANGUAGE,
  FIXED_MEDIA_TYPE,
  FIXED_PACKED_VALUES,
  FIXED_RIGHTS,
  FIXED_TYPE,
} from './messages.js'
import { respell, RIGHT, type Rule } from './rule.js'

export interface RuleSettings {
  readonly preferences: ValuePreferences
  readonly dateOrder?: DateOrder
}

/** Whether a datatype is free text, unlike numbers or markup, whose lexical form the datatype defines. */
export function isTextDatatype(datatype: string): boolean {
  if (datatype.startsWith(DCTERMS) || localTermName(datatype) !== undefined) return true
  return datatype === XSD + 'string' || datatype === RDF + 'langString'
}

/**
 * The rule for a kind of value. A declared scheme comes before the profile's preferences.
 * @param scheme the IRI of the value's datatype or vocabulary; '' for none
 */
export function ruleFor(content: Content, scheme: string, settings: RuleSettings): Rule | undefined {
  if (scheme === '') return ruleWithoutScheme(content, settings)
  const name = scheme.startsWith(DCTERMS) ? scheme.slice(DCTERMS.length) : (localTermName(scheme) ?? '')
  if (name === 'W3CDTF' || name === 'Period') return dates(name, settings)
  if (/^edtf$/i.test(name)) return dates('free', settings)
  if (Object.hasOwn(LANGUAGE_SCHEMES, name)) return languages(name as LanguageScheme, settings.preferences.languages)
  if (name === 'ISO3166') return COUNTRIES
  if (name === 'IMT') return MEDIA_TYPES
  if (name === 'DCMIType') return types('dcmi')
  if (name === 'URI') return content === 'rights' || content === 'licence' ? rights(content, settings) : undefined
  return content === 'keyword' || content === 'type' ? KEYWORDS : undefined
}

function ruleWithoutScheme(content: Content, settings: RuleSettings): Rule | undefined {
  const { preferences } = settings
  switch (content) {
    case 'date':
      return dates('free', settings)
    case 'validity':
      return dates('spans-as-periods', settings)
    case 'language':
      return languages(preferences.languages, preferences.languages)
    case 'format':
      return MEDIA_TYPES
    case 'type':
      return types(preferences.types)
    case 'keyword':
      return KEYWORDS
    case 'name':
      return NAMES
    case 'rights':
    case 'licence':
      return rights(content, settings)
    case 'text':
      return undefined
  }
}

function dates(notation: DateSettings['notation'], { preferences, dateOrder }: RuleSettings): Rule {
  return dateRule({ notation, order: dateOrder, times: preferences.times })
}

function languages(scheme: LanguageScheme, preferred: LanguageScheme): Rule {
  const judge: Rule['judge'] = (text) => {
    const isRight = LANGUAGE_SCHEMES[scheme](text)
    if (isRight && scheme === preferred) return RIGHT
    const written = readLanguage(text)
    if (written === undefined) return isRight ? RIGHT : undefined
    if (isRight) return { advice: writeLanguage(written, preferred) }
    const code = writeLanguage(written, scheme)
    // A bare code would lose the script of zh-Hant or the variant of ca-valencia.
    return written.subtags !== undefined && scheme.startsWith('ISO') ? { advice: code } : { fixed: code }
  }
  return {
    change: FIXED_LANGUAGE,
    judge,
    splits: (parts) => parts.some((part) => judge(part) !== undefined),
    listed: listedLanguages,
  }
}

function types(vocabulary: ValuePreferences['types']): Rule {
  return {
    change: FIXED_TYPE,
    judge(text, inSpanish) {
      const term = suggestType(text, vocabulary, inSpanish)
      // A name of a type stays as it is, and controlled-type.ts adds the code before it.
      const code = isCoded(vocabulary) && !isRespelt(text, term) ? nearestType([text], vocabulary) : undefined
      if (code !== undefined) return { advice: code }
      return respell(text, term ?? suggestVersion(text, vocabulary))
    },
    splits: () => true,
  }
}

/** Whether a term replaces a text: it is a DCMI type, or the text is the term's last part or has a slip in it. */
function isRespelt(text: string, term: string | undefined): boolean {
  if (term === undefined) return false
  return (
    !term.includes('/') || term.endsWith(`/${text}`) || (term.startsWith('info:') ? /eu.?repo/i : /coar/i).test(text)
  )
}

function rights(content: Content, { preferences }: RuleSettings): Rule {
  const standardForm = (text: string): string | undefined => {
    // In a rights statement, a licence name is prose and is kept; only a licence property gets the URL.
    if (content === 'licence') return licenceNamed(text)
    return suggestAccessLevel(text, preferences.types)
  }
  return { change: FIXED_RIGHTS, judge: (text) => respell(text, canonicalLicenceAddress(text) ?? standardForm(text)) }
}

const MEDIA_TYPES: Rule = {
  change: FIXED_MEDIA_TYPE,
  judge: (text) => respell(text, suggestMediaType(text)),
  // "300 p. ; 24 cm" is one physical description.
  splits: (parts) =>
    parts.some((part) => suggestMediaType(part) !== undefined) || !parts.some((part) => /\d/.test(part)),
}

const COUNTRIES: Rule = {
  change: FIXED_COUNTRY,
  judge: (text) => (isIso3166(text) ? RIGHT : respell(text, suggestIso3166(text))),
}

const KEYWORDS: Rule = {
  change: FIXED_PACKED_VALUES,
  isPlainlyRight: () => true,
  judge: () => RIGHT,
  splits: () => true,
}

/** A semicolon may come before a name's affiliation, and a bar before its ORCID iD, dates or address. */
const NAMES: Rule = {
  ...KEYWORDS,
  splits: (parts, separator) =>
    separator !== ';' && parts.every((part) => /\p{L}{2}/u.test(part) && !/orcid|:\/\/|@/i.test(part.split(' ')[0]!)),
}
