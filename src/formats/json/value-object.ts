import { isAbsoluteIri } from '../../model/iri.js'
import { isXmlDeclaration, withAttributes } from './from-xml.js'
import { isEmpty, type Member, type Members, type Scalar } from './tree.js'

/** The parts of an object that represents a single value. */
export interface ValueObject {
  id?: Scalar
  text?: Scalar
  /** JSON-LD's `@value` is taken as it is, with no trimming. */
  exact: boolean
  language?: string
  scheme?: string
  /** What else it says about the value. */
  rest: Member[]
}

/** Keys that may hold the text, in order of preference. */
const TEXT_KEYS = [
  '@value',
  'value',
  '#text',
  '_',
  '$',
  'text',
  'label',
  'name',
  'valor',
  'nombre',
  'nom',
  'content',
  '$t',
  '_text',
  '__text',
]
const LANGUAGE_KEY = /^(?:[@_-]{0,2}(?:xml[:_$])?lang(?:uage)?|idioma|llengua)$/
const SCHEME_KEY = /^(?:@type|@?scheme|datatype|esquema)$/
const ADDRESS_KEY = /^(?:id|uri|iri|url|href)$/

export function takeApart(object: Members): ValueObject {
  const members = withAttributes(object.members)
  let textMember: Member | undefined
  let rank = TEXT_KEYS.length
  let idMember: Member | undefined
  for (const member of members) {
    const { key, value } = member
    if (value.kind !== 'scalar') continue
    const place = TEXT_KEYS.indexOf(key)
    if (place !== -1 && place < rank) [textMember, rank] = [member, place]
    if (key === '@id' ? value.text.trim() !== '' : !idMember && ADDRESS_KEY.test(key) && isAddress(value.text)) {
      idMember = member
    }
  }
  const [id, text] = [idMember?.value, textMember?.value] as (Scalar | undefined)[]
  const parts: ValueObject = { id, text, exact: rank === 0, rest: [] }
  for (const member of members) {
    const { key, value } = member
    if (member === textMember || member === idMember || isXmlDeclaration(member)) continue
    const describesText = text !== undefined && value.kind === 'scalar'
    if (describesText && parts.language === undefined && LANGUAGE_KEY.test(key)) parts.language = value.text
    else if (describesText && parts.scheme === undefined && isSchemeKey(key, parts.exact)) parts.scheme = value.text
    else if (!isEmpty(value)) parts.rest.push(member)
  }
  return parts
}

const isAddress = (text: string): boolean => /^(?:https?|urn):/i.test(text) && isAbsoluteIri(text)

/** Without `@value`, `@type` is the class of the named resource rather than a datatype. */
const isSchemeKey = (key: string, exact: boolean): boolean => SCHEME_KEY.test(key) && (exact || key !== '@type')
