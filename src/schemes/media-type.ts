import mimeDb from '../platform/packages/mime-db.cjs'
import { fold } from '../support/spelling.js'
import { bySpelling } from './tables.js'

/** An Internet media type. Type, subtype and parameter names are in lower case. */
export interface MediaType {
  type: string
  subtype: string
  parameters: Record<string, string>
}

// Names are those of RFC 6838 (4.2), and a parameter's tokens those of RFC 2045 (5.1).
const ESSENCE = /^([a-z0-9][\w!#$&^.+-]{0,126})\/([a-z0-9][\w!#$&^.+-]{0,126})/i
const PARAMETER = /\s*;\s*([\w!#$%&'*+.^`{|}~-]+)=(?:([\w!#$%&'*+.^`{|}~-]+)|"((?:[^"\\]|\\.)*)")/gy

const TOP_LEVELS = bySpelling({
  application: 'aplicacion aplicacio aplicacao aplication applicacion aplicattion',
  image: 'imagen imatge imagem images img',
  text: 'texto texte',
})

const OFFICE = 'application/vnd.openxmlformats-officedocument'

// Unregistered spellings, and names that stand for one type only. MP4, MPEG and Ogg may be sound or video.
const SPELLINGS = bySpelling({
  'application/pdf': 'pdf application/x-pdf application/acrobat image/pdf text/pdf',
  'application/epub+zip': 'epub application/epub',
  'application/json': 'json text/json',
  'application/msword': 'doc application/doc application/ms-word application/vnd.ms-word',
  'application/postscript': 'postscript',
  'application/rtf': 'rtf',
  'application/vnd.ms-excel': 'xls application/xls application/ms-excel application/msexcel',
  'application/vnd.ms-powerpoint': 'ppt application/ppt application/ms-powerpoint application/mspowerpoint',
  'application/vnd.oasis.opendocument.text': 'odt application/odt',
  [`${OFFICE}.presentationml.presentation`]: 'pptx application/pptx',
  [`${OFFICE}.spreadsheetml.sheet`]: 'xlsx application/xlsx',
  [`${OFFICE}.wordprocessingml.document`]: 'docx application/docx',
  'application/xml': 'xml',
  'application/zip': 'zip application/x-zip application/x-zip-compressed',
  'audio/flac': 'flac audio/x-flac',
  'audio/mpeg': 'mp3 audio/mp3 audio/mpeg3 audio/x-mp3 audio/x-mpeg',
  'image/bmp': 'bmp image/x-ms-bmp',
  'image/gif': 'gif',
  'image/jp2': 'jp2',
  'image/jpeg': 'jpg jpeg image/jpg image/pjpeg',
  'image/png': 'png image/x-png',
  'image/svg+xml': 'svg image/svg',
  'image/tiff': 'tif tiff image/tif image/x-tiff',
  'text/csv': 'csv application/csv',
  'text/html': 'htm html text/htm',
  'text/plain': 'txt text/txt',
  'video/mpeg': 'video/mpg',
  'video/quicktime': 'mov video/mov',
})

const WORD_FOR_FILE = /^(?:archivo|fichero|formato?|fitxer|arxiu|fichier) | (?:file|format)$|^\.|\.$/g

/**
 * The parts of a well-formed media type, registered or not.
 * @example parseMediaType('text/html; charset=utf-8') // { type: 'text', subtype: 'html', parameters: { charset: 'utf-8' } }
 */
export function parseMediaType(text: string): MediaType | undefined {
  const [essence, type, subtype] = ESSENCE.exec(text) ?? []
  if (essence === undefined) return undefined
  const matches = [...text.slice(essence.length).matchAll(PARAMETER)]
  if (essence + matches.map(([whole]) => whole).join('') !== text) return undefined
  const parameters = matches.map(([, name, token, quoted]) => [
    name!.toLowerCase(),
    token ?? quoted!.replace(/\\(.)/g, '$1'),
  ])
  if (new Set(parameters.map(([name]) => name)).size < parameters.length) return undefined
  return { type: type!.toLowerCase(), subtype: subtype!.toLowerCase(), parameters: Object.fromEntries(parameters) }
}

/** @example formatMediaType({ type: 'image', subtype: 'png', parameters: {} }) // 'image/png' */
export function formatMediaType({ type, subtype, parameters }: MediaType): string {
  const quote = (value: string): string => (/^[\w.+-]+$/.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`)
  const written = Object.entries(parameters).map(([name, value]) => `; ${name}=${quote(value)}`)
  return `${type}/${subtype}${written.join('')}`
}

/** Whether IANA lists the type. */
export function isRegisteredMediaType(text: string): boolean {
  const parsed = parseMediaType(text)
  return parsed !== undefined && mimeDb()[`${parsed.type}/${parsed.subtype}`]?.source === 'iana'
}

/** The media type that a text stands for, in its usual spelling. */
export function suggestMediaType(text: string): string | undefined {
  const [, written = '', parameters = ''] = /^([^;]*)(;.*=.*)?$/.exec(text) ?? []
  const [first = '', ...rest] = fold(written)
    .trim()
    .replace(WORD_FOR_FILE, '')
    .split(/ ?[/\\] ?/)
  const name = [TOP_LEVELS.get(first) ?? first, ...rest].join('/')
  const known = SPELLINGS.get(name) ?? (rest.length === 1 && Object.hasOwn(mimeDb(), name) ? name : undefined)
  return known && known + parameters
}

/** The address of a registered type that has no parameters. */
export function mediaTypeIri(text: string): string | undefined {
  const type = suggestMediaType(text)
  if (type === undefined || type.includes(';') || !isRegisteredMediaType(type)) return undefined
  return `https://www.iana.org/assignments/media-types/${type}`
}
