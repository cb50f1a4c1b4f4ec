import { DckitError } from '../model/error.js'
import type { Source } from './format.js'
import { EMPTY_FILE, OTHER_FORMAT, UNRECOGNISED_FORMAT, ZIP_ARCHIVE } from './messages.js'
import { otherFormatIn } from './other-formats.js'
import { findFormat, type Format, formatNames, FORMATS } from './registry.js'
import { firstBlock } from './source.js'

const SNIFF_BYTES = 64 * 1024
/** The readers that would make records of almost anything. */
const CATCH_ALL = new Set(['csv', 'tsv', 'json', 'jsonl'])

const NODE = String.raw`(?:<[^<>\s]*>|_:\S+)`
const VALUE = String.raw`(?:${NODE}|"(?:[^"\\\n]|\\.)*"(?:@[\w-]+|\^\^<[^<>\s]*>)?)`
const QUAD_LINE = new RegExp(String.raw`^${NODE}[ \t]*${NODE}[ \t]*${VALUE}[ \t]*${NODE}[ \t]*\.\s*$`, 'm')
const TRIPLE_LINE = new RegExp(
  String.raw`^[ \t]*(?:${NODE}[ \t]*${NODE}[ \t]*${VALUE}(?:[ \t]*${NODE})?[ \t]*\.)?\s*(?:#.*)?$`,
)
const TURTLE_START =
  /^(?:@prefix\s|@base\s|prefix\s+\S*:\s*<|base\s*<|graph\s+<|<[a-z][\w+.-]*:[^<>\s]*[/#:][^<>\s]*>\s*[<a{]|_:\S+\s+[<a]|\[\s*\]?\s*(?:<|a\s))/i
/** Matches a table header whose first column is an IRI. Unlike an RDF statement, it has no final full stop. */
const IRI_HEADER = /^<[a-z][\w+.-]*:[^<>\s]*[/#:][^<>\s]*>(?![^\n]*\.[ \t]*(?:\n|$))/i
const GRAPH_BLOCK = /^[ \t]*(?:graph\s+)?(?:<[^<>\s]*>|[\w-]*:[\w-]*)?\s*\{/im
const JSON_START = /^(?:\[\s*)*\{\s*["}]|^\[\s*\]\s*$/
const MARC_LEADER = /[\d ]{5}[a-z ][a-z][a-z #].{4}[\d ]{5}.{7}\d{12}/is

/** The format of a source, from its content and, where that leaves a doubt, its extension. */
export async function detectFormat(source: Source): Promise<Format> {
  const head = (await firstBlock(source)).subarray(0, SNIFF_BYTES)
  const extension = extensionOf(source.name)
  const named = FORMATS.find((format) => format.extensions.includes(extension))
  const place = { file: source.name }
  if (extension === 'zip') throw new DckitError(ZIP_ARCHIVE, {}, place)
  const text = asciiView(head)
  // An empty RDF file is a valid empty graph, but an empty file of records means that an export failed.
  if (text.trim() === '' && head.length < SNIFF_BYTES && !named?.rdf) throw new DckitError(EMPTY_FILE, {}, place)
  const name = binaryFormat(head) ?? textFormat(text, named, extension)
  const other = name === undefined || CATCH_ALL.has(name) ? otherFormatIn(text) : undefined
  if (other !== undefined) throw new DckitError(OTHER_FORMAT[other.kind], { name: other.name }, place)
  if (name !== undefined) return findFormat(name, 'reader')
  throw new DckitError(UNRECOGNISED_FORMAT, { names: formatNames('reader').join(', ') }, place)
}

/** A path's extension in lower case, without the dot, and ignoring a final `.gz`. */
export function extensionOf(path: string): string {
  return /\.([^./\\]+)$/.exec(path.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? ''
}

/** A rough decoding that also handles UTF-16. It is enough for detection, since all format signatures are ASCII. */
function asciiView(head: Buffer): string {
  return head
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, '')
    .replace(/\r\n?/g, '\n')
}

function binaryFormat(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 64)
  if (start.startsWith('SQLite format 3\0')) return 'catalog'
  // D0 CF starts an .xls or encrypted workbook. The xlsx reader tells the user what to do with those.
  if (start.startsWith('PK\x03\x04') || start.startsWith('\xd0\xcf\x11\xe0')) return 'xlsx'
  // The MARC reader tells the user what to do with MarcEdit and ALEPH text, and skips what precedes a leader.
  if (/^(?:\xef\xbb\xbf)?\s*(?:=LDR |\d{9} [A-Z\d]{3}.. [A-Z] )/.test(start)) return 'marc'
  return head.includes(0x1e) && MARC_LEADER.test(head.toString('latin1', 0, 1024)) ? 'marc' : undefined
}

function textFormat(text: string, named: Format | undefined, extension: string): string | undefined {
  const start = text.trimStart()
  if (JSON_START.test(start) && named?.name !== 'trig') return jsonFormat(start, named)
  const statements = start.replace(/^(?:#.*\n\s*)+/, '')
  const turtleFamily = ['turtle', 'trig', 'ntriples', 'nquads'].includes(named?.name ?? '')
  const lineFormat = named?.name === 'ntriples' || named?.name === 'nquads'
  if (lineFormat && /^@?(?:prefix|base)\s/i.test(statements)) return turtleFormat(statements)
  if (turtleFamily && !/^<(?:\?xml|rdf:RDF|!DOCTYPE)/i.test(start)) return named!.name
  if ((named?.name === 'csv' || named?.name === 'tsv') && IRI_HEADER.test(start)) return named.name
  if (TURTLE_START.test(statements)) return turtleFormat(statements)
  if (/^<[?!A-Za-z_]/.test(start) && !/^<https?:/.test(start)) return markupFormat(start, named)
  if (named !== undefined) return named.name
  const tabular = extension === 'txt' || /^[^\n]*[,;\t|]/m.test(start) || /^[\w:.[\] -]{1,40}\n/.test(start)
  return tabular ? 'csv' : undefined
}

function turtleFormat(text: string): string {
  const lines = text.split('\n')
  // The last line may have been cut short.
  if (lines.length > 1) lines.pop()
  if (lines.every((line) => TRIPLE_LINE.test(line))) return QUAD_LINE.test(text) ? 'nquads' : 'ntriples'
  return GRAPH_BLOCK.test(text) ? 'trig' : 'turtle'
}

function jsonFormat(text: string, named: Format | undefined): string {
  // Omeka S names a remote context, yet its items can be read without it.
  if (/"o:id"\s*:/.test(text) && /"property_id"\s*:|"o:Item"/.test(text)) return 'json'
  if (named?.name === 'jsonld' || /"@(?:context|graph)"\s*:/.test(text)) return 'jsonld'
  const expanded = /"https?:\\?\/[^"]+"\s*:\s*\[\s*\{\s*"@(?:value|id|list|type|language)"/.test(text)
  return expanded ? 'jsonld' : 'json'
}

function markupFormat(text: string, named: Format | undefined): string {
  const markup = text.replace(/<!--.*?(?:-->|$)/gs, '')
  const root = /<([A-Za-z_][\w:.-]*)/.exec(markup)?.[1]?.toLowerCase() ?? ''
  const rdfRoot = /^(?:[\w.-]+:)?rdf$|^rdf:description$/.test(root)
  if (rdfRoot) return 'rdfxml'
  const page = /^<!doctype html/i.test(markup) || ['html', 'head', 'meta', 'link'].includes(root)
  if (page || named?.name === 'html') return 'html'
  if (/<(?:[\w.-]+:)?(?:leader>|controlfield\s+tag=|datafield\s[^>]*tag=)/.test(markup)) return 'marcxml'
  // An OAI page may start with many deleted records; then only its `request` element shows the format.
  if (/metadataPrefix=["'](?:oai_)?marc/i.test(markup)) {
    return 'marcxml'
  }
  return named?.name === 'rdfxml' || named?.name === 'marcxml' ? named.name : 'qdc'
}
