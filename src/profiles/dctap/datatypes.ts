import { RDFS, shortName, XSD } from '../../model/namespaces.js'
import { namedNode, RDF_LANG_STRING, XSD_STRING } from '../../model/terms.js'
import { sh } from '../../shacl/syntax/shapes-graph.js'
import { INTEGER_RANGES } from '../../shacl/xsd/datatypes.js'
import { builtInPattern } from '../built-in.js'
import { NUMBER, numberBound } from './bounds.js'
import type { Shape } from './builder.js'

const YEAR = '[0-9]{4}'
const MONTH = '(0[1-9]|1[0-2])'
const DAY = '(0[1-9]|[12][0-9]|3[01])'
const MONTH_DAY = `(${MONTH}-(0[1-9]|[12][0-9])|(0[13-9]|1[0-2])-30|(0[13578]|1[02])-31)`
const TIME = '(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]([.][0-9]+)?|24:00:00)'
const ZONE = '(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))'
const SECONDS = '[0-9]+([.][0-9]+)?S'
const HOURS = `T([0-9]+H([0-9]+M)?(${SECONDS})?|[0-9]+M(${SECONDS})?|${SECONDS})`
const DAYS = `([0-9]+D(${HOURS})?|${HOURS})`
const YEARS = '([0-9]+Y([0-9]+M)?|[0-9]+M)'
const FLOATING = NUMBER.replace(/\$$/, () => '([eE][+-]?[0-9]+)?$|^([+-]?INF|NaN)$')

const dayAnd = (rest: string): string => `${builtInPattern('day').replace(/\$$/, '')}${rest}$`

/** The lexical pattern of each datatype, except the integer types. */
const PATTERNS: Readonly<Record<string, () => string>> = {
  'xsd:boolean': () => '^(true|false|TRUE|FALSE|0|1)$',
  'xsd:decimal': () => NUMBER,
  'xsd:double': () => FLOATING,
  'xsd:float': () => FLOATING,
  'xsd:gYear': () => `^${YEAR}${ZONE}?$`,
  'xsd:gYearMonth': () => `^${YEAR}-${MONTH}${ZONE}?$`,
  'xsd:gMonth': () => `^--${MONTH}${ZONE}?$`,
  'xsd:gMonthDay': () => `^--${MONTH_DAY}${ZONE}?$`,
  'xsd:gDay': () => `^---${DAY}${ZONE}?$`,
  'xsd:date': () => dayAnd(`${ZONE}?`),
  'xsd:dateTime': () => dayAnd(`T${TIME}${ZONE}?`),
  'xsd:dateTimeStamp': () => dayAnd(`T${TIME}${ZONE}`),
  'xsd:time': () => `^${TIME}${ZONE}?$`,
  'xsd:duration': () => `^-?P(${YEARS}${DAYS}?|${DAYS})$`,
  'xsd:yearMonthDuration': () => `^-?P${YEARS}$`,
  'xsd:dayTimeDuration': () => `^-?P${DAYS}$`,
  'xsd:normalizedString': () => '^[^\\t\\n\\r]*$',
  'xsd:token': () => '^\\S+( \\S+)*$',
  'xsd:anyURI': () => builtInPattern('uri'),
  'xsd:language': () => '^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8}){0,16}$',
  'dcterms:W3CDTF': () => builtInPattern('w3cdtf'),
  'dcterms:URI': () => builtInPattern('uri'),
  'dcterms:ISO639-2': () => builtInPattern('iso639-2'),
  'dcterms:ISO639-3': () => builtInPattern('iso639-3'),
}

/** Accepts typed literals, and plain text in the datatype's lexical form, since spreadsheet cells have no datatype. */
export function datatypeShapes(iri: string): Shape[] {
  if (iri === RDFS + 'Literal' || iri === XSD + 'anySimpleType') return [{ nodeKind: sh('Literal') }]
  if (iri === XSD_STRING.value) return [{ datatype: XSD_STRING }, { datatype: RDF_LANG_STRING }]
  const typed = { datatype: namedNode(iri) }
  const spelling = spellingOf(iri)
  if (spelling === undefined) return [typed]
  const written = { nodeKind: sh('Literal'), ...spelling }
  // SHACL checks the form of XSD's datatypes only.
  return iri.startsWith(XSD) ? [typed, written] : [written]
}

function spellingOf(iri: string): Shape | undefined {
  const pattern = PATTERNS[shortName(iri)]?.()
  if (pattern !== undefined) return { pattern }
  const range = Object.entries(INTEGER_RANGES).find(([name]) => XSD + name === iri)?.[1]
  if (range === undefined) return undefined
  const [least, most] = range
  const bounds: Shape[] = []
  if (least !== undefined) bounds.push(numberBound('min', String(least)))
  if (most !== undefined) bounds.push(numberBound('max', String(most)))
  return { pattern: '^[+-]?[0-9]+$', and: bounds.length > 0 ? bounds : undefined }
}
