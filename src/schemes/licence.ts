import { fold } from '../support/spelling.js'
import { bySpelling } from './tables.js'

const CC_ADDRESS =
  /^(https?:\/\/)?(?:www\.)?creativecommons\.org\/(licen[sc]es|publicdomain)\/([a-z-]+)\/(\d\.\d)(?:\/([a-z]{2}|igo|scotland))?(?:\/(?:deed|legalcode)(?:\.[\w-]+)?)?\/?\.?$/
const RIGHTS_STATEMENT =
  /^(?:https?:\/\/)?(?:www\.)?rightsstatements\.org\/(?:page|vocab)\/([\w-]+)\/1\.0\/?(?:\?language=[\w-]+)?$/i
const STATEMENTS = 'InC InC-OW-EU InC-EDU InC-NC InC-RUU NoC-CR NoC-NC NoC-OKLR NoC-US CNE UND NKC'.split(' ')

const LICENCE_ADDRESS =
  /\bcreativecommons\.org\/(?:licen|publicdomain)|^https?:\/\/\S*(?:li[cç]en[cçs]|llic[eè]nc)\S*$/i

const LONGEST = 120
const LICENCES = new Set(['by', 'by-sa', 'by-nd', 'by-nc', 'by-nc-sa', 'by-nc-nd'])
const VERSIONS = new Set(['1.0', '2.0', '2.1', '2.5', '3.0', '4.0'])

// The words of a licence's name in English, Spanish and Catalan, without their spaces and hyphens.
const CONDITIONS = bySpelling({
  by: 'attribution atribucion reconocimiento reconeixement by',
  nc: 'noncommercial nocomercial nc',
  nd: 'noderivatives noderivativeworks noderivs sinderivadas sinobraderivada sinobrasderivadas senseobraderivada nd',
  sa: 'sharealike compartirigual sa',
})
const CONDITION = new RegExp([...CONDITIONS.keys()].join('|'), 'gy')
const JURISDICTIONS = bySpelling({ '': 'international internacional unported generic', es: 'spain espana espanya es' })
const NAME = /^(?:licencia|llicencia)?(?:creativecommons|cc)?([a-z]+)(\d\.\d)([a-z]*?)(?:license)?$/

/** A Creative Commons or RightsStatements.org address in its canonical form. Both http and https are right. */
export function canonicalLicenceAddress(text: string): string | undefined {
  if (text.length > LONGEST) return undefined
  const statement = RIGHTS_STATEMENT.exec(text)?.[1]?.toLowerCase()
  const id = STATEMENTS.find((known) => known.toLowerCase() === statement)
  if (id !== undefined) return `http://rightsstatements.org/vocab/${id}/1.0/`
  const [, protocol = 'https://', kind, code, version, place] = CC_ADDRESS.exec(text.toLowerCase()) ?? []
  if (code === undefined) return undefined
  if (kind !== 'publicdomain') return licenceAddress(protocol, code, version!, place)
  const isTool = (code === 'zero' || code === 'mark') && version === '1.0' && place === undefined
  return isTool ? `${protocol}creativecommons.org/publicdomain/${code}/1.0/` : undefined
}

/** The address for a name such as `CC BY-NC 4.0`. A name without a version fits several licences, and gives none. */
export function licenceNamed(text: string): string | undefined {
  if (text.length > LONGEST) return undefined
  const name = fold(text).replace(/[\s_-]|\.$/g, '')
  if (/^cc0(?:1\.0)?(?:universal)?$/.test(name)) return 'https://creativecommons.org/publicdomain/zero/1.0/'
  const [, words, version, placeName] = NAME.exec(name) ?? []
  if (words === undefined) return undefined
  const conditions = words.match(CONDITION) ?? []
  const place = placeName === '' ? '' : JURISDICTIONS.get(placeName!)
  if (conditions.join('') !== words || place === undefined) return undefined
  const code = conditions.map((word) => CONDITIONS.get(word)).join('-')
  return licenceAddress('https://', code, version!, place)
}

/** Whether a statement of rights is a licence: the name of one from Creative Commons, or the address of any. */
export function isLicence(text: string): boolean {
  return LICENCE_ADDRESS.test(text) || licenceNamed(text) !== undefined
}

function licenceAddress(protocol: string, code: string, version: string, place = ''): string | undefined {
  // Version 4.0 has no national editions.
  if (!LICENCES.has(code) || !VERSIONS.has(version) || (version === '4.0' && place !== '')) return undefined
  return `${protocol}creativecommons.org/licenses/${code}/${version}/${place === '' ? '' : `${place}/`}`
}
