import { DckitError } from '../model/error.js'
import type { Reader, Writer } from './format.js'
import { UNKNOWN_INPUT_FORMAT, UNKNOWN_OUTPUT_FORMAT } from './messages.js'

export interface Format {
  readonly name: string
  /** Without the dot. The first is used for output files. */
  readonly extensions: readonly string[]
  readonly mediaType: string
  /** An RDF syntax: its triples may come in any order, and it can hold descriptions that are not records. */
  readonly rdf?: boolean
  /** The format holds only the fifteen elements, so records are dumbed down before they are written. */
  readonly simple?: boolean
  /** The format has rows and columns, and gives a table that was read its own columns back. */
  readonly table?: boolean
  /** Its writer needs each record's `context`: what its properties refine, and the labels of its links. */
  readonly looksUp?: boolean
  /** It is imported into a repository, so its writer needs each record's `history`, and the cells of a row. */
  readonly deposited?: boolean
  /** Its output is a folder, or a zip file of one. */
  readonly folder?: boolean
  readonly reader?: () => Promise<{ reader: Reader }>
  readonly writer?: () => Promise<{ writer: Writer }>
}

// Modules load on first use, so that a run pays only for its own formats.
const turtle = { reader: () => import('./rdf/turtle/reader.js'), writer: () => import('./rdf/turtle/writer.js') }
const lines = { reader: () => import('./rdf/ntriples/reader.js'), writer: () => import('./rdf/ntriples/writer.js') }
const jsonld = { reader: () => import('./rdf/jsonld/reader.js'), writer: () => import('./rdf/jsonld/writer.js') }
const rdfxml = { reader: () => import('./rdf/rdfxml/reader.js'), writer: () => import('./rdf/rdfxml/writer.js') }
const dcxml = { reader: () => import('./dcxml/reader.js'), writer: () => import('./dcxml/writer.js') }
const openaire = { reader: dcxml.reader, writer: () => import('./openaire/writer.js') }
const html = { reader: () => import('./html/reader.js'), writer: () => import('./html/writer.js') }
const csv = { reader: () => import('./tables/csv/reader.js'), writer: () => import('./tables/csv/writer.js') }
const xlsx = { reader: () => import('./tables/xlsx/reader.js'), writer: () => import('./tables/xlsx/writer.js') }
const json = { reader: () => import('./json/reader.js'), writer: () => import('./json/writer.js') }
const dspaceCsv = { deposited: true, writer: () => import('./dspace/csv-writer.js') }
const saf = { deposited: true, folder: true, writer: () => import('./dspace/saf-writer.js') }
const marc = { reader: () => import('./marc/iso2709-reader.js') }
const marcxml = { reader: () => import('./marc/marcxml-reader.js') }
const catalog = { reader: () => import('#node-only/formats/catalog/reader') }

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'

export const FORMATS: readonly Format[] = [
  { name: 'turtle', extensions: ['ttl', 'turtle', 'n3'], mediaType: 'text/turtle', rdf: true, ...turtle },
  { name: 'ntriples', extensions: ['nt'], mediaType: 'application/n-triples', rdf: true, ...lines },
  { name: 'nquads', extensions: ['nq'], mediaType: 'application/n-quads', rdf: true, ...lines },
  { name: 'trig', extensions: ['trig'], mediaType: 'application/trig', rdf: true, ...turtle },
  { name: 'jsonld', extensions: ['jsonld'], mediaType: 'application/ld+json', rdf: true, ...jsonld },
  { name: 'rdfxml', extensions: ['rdf', 'owl', 'rdfs'], mediaType: 'application/rdf+xml', rdf: true, ...rdfxml },
  { name: 'qdc', extensions: ['xml'], mediaType: 'application/xml', ...dcxml },
  { name: 'oai_dc', extensions: ['xml'], mediaType: 'application/xml', simple: true, ...dcxml },
  { name: 'oai_openaire', extensions: ['xml'], mediaType: 'application/xml', looksUp: true, ...openaire },
  { name: 'datacite', extensions: ['xml'], mediaType: 'application/xml', reader: dcxml.reader },
  { name: 'html', extensions: ['html', 'htm', 'xhtml'], mediaType: 'text/html', ...html },
  { name: 'csv', extensions: ['csv'], mediaType: 'text/csv', table: true, ...csv },
  { name: 'tsv', extensions: ['tsv', 'tab'], mediaType: 'text/tab-separated-values', table: true, ...csv },
  { name: 'xlsx', extensions: ['xlsx', 'xlsm'], mediaType: XLSX_TYPE, table: true, ...xlsx },
  { name: 'json', extensions: ['json'], mediaType: 'application/json', ...json },
  { name: 'jsonl', extensions: ['jsonl', 'ndjson'], mediaType: 'application/jsonl', ...json },
  { name: 'dspace', extensions: ['xml'], mediaType: 'application/xml', reader: dcxml.reader },
  { name: 'dspace-csv', extensions: [], mediaType: 'text/csv', ...dspaceCsv },
  { name: 'saf', extensions: [], mediaType: 'application/zip', ...saf },
  { name: 'marc', extensions: ['mrc', 'marc', 'iso'], mediaType: 'application/marc', ...marc },
  { name: 'marcxml', extensions: ['marcxml'], mediaType: 'application/marcxml+xml', ...marcxml },
  // No extension, so that reading a folder skips a catalogue that was made from it.
  { name: 'catalog', extensions: [], mediaType: 'application/vnd.sqlite3', ...catalog },
]

export function formatNames(role: 'reader' | 'writer'): string[] {
  return FORMATS.filter((format) => format[role] !== undefined).map((format) => format.name)
}

/** The format of that name, or of that extension, since people type `ttl` for `turtle`. */
export function formatNamed(name: string): Format | undefined {
  const wanted = name.toLowerCase().replace(/[-/]/g, '')
  return (
    FORMATS.find((candidate) => candidate.name.replace(/[_-]/, '') === wanted.replace('_', '')) ??
    FORMATS.find((candidate) => candidate.extensions[0] === wanted && wanted !== 'xml')
  )
}

/** Like `formatNamed`, and refuses a name that has no such reader or writer. */
export function findFormat(name: string, role: 'reader' | 'writer'): Format {
  const format = formatNamed(name)
  if (format?.[role] !== undefined) return format
  const problem = role === 'reader' ? UNKNOWN_INPUT_FORMAT : UNKNOWN_OUTPUT_FORMAT
  throw new DckitError(problem, { name, names: formatNames(role).join(', ') })
}

export async function loadReader(name: string): Promise<Reader> {
  return (await findFormat(name, 'reader').reader!()).reader
}

export async function loadWriter(name: string): Promise<Writer> {
  return (await findFormat(name, 'writer').writer!()).writer
}
