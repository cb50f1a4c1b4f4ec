import { posix } from '#platform/path'
import type { Source } from '../../format.js'
import { Archive } from './archive.js'
import { NOT_A_WORKBOOK, OLD_WORKBOOK, OPEN_DOCUMENT } from './messages.js'
import { builtInFormat, compileFormat, type NumberFormat } from './number-format.js'
import { parsePart, relationshipId, RichText } from './xml.js'

export interface Sheet {
  readonly name: string
  readonly part: string
  readonly hidden: boolean
}

/** All that the sheets of a workbook share. */
export interface Workbook {
  readonly archive: Archive
  readonly sheets: readonly Sheet[]
  readonly strings: readonly string[]
  /** By the index of a cell's style. */
  readonly formats: readonly NumberFormat[]
  readonly from1904: boolean
}

export interface Relationship {
  /** The last segment of its type URI, such as `worksheet`. */
  readonly kind: string
  /** The name of a part, or the address of a hyperlink. */
  readonly target: string
}

export async function openWorkbook(source: Source, file: string): Promise<Workbook> {
  const archive = await Archive.open(source, file)
  if (archive.has('content.xml') && archive.has('mimetype')) throw archive.refuse(OPEN_DOCUMENT)
  const main = partOfKind(await readRelationships(archive, ''), 'officeDocument') ?? 'xl/workbook.xml'
  if (main.endsWith('.bin')) throw archive.refuse(OLD_WORKBOOK)
  if (!archive.has(main)) throw archive.refuse(NOT_A_WORKBOOK)
  const related = await readRelationships(archive, main)
  const sheets: Sheet[] = []
  let from1904 = false
  await parsePart(archive, main, {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '')
      const link = name === 'sheet' ? related.get(relationshipId(attributes)) : undefined
      if (link?.kind !== 'worksheet') return
      sheets.push({ name: attributes.name ?? '', part: link.target, hidden: /hidden/i.test(attributes.state ?? '') })
    },
  })
  if (sheets.length === 0) throw archive.refuse(NOT_A_WORKBOOK)
  const strings = await readStrings(archive, partOfKind(related, 'sharedStrings'))
  const formats = await readFormats(archive, partOfKind(related, 'styles'))
  return { archive, sheets, strings, formats, from1904 }
}

/** What a part refers to, by id. The part '' is the archive itself. */
export async function readRelationships(archive: Archive, part: string): Promise<Map<string, Relationship>> {
  const folder = posix.dirname(part)
  const listing = posix.join(folder, '_rels', `${posix.basename(part)}.rels`)
  const relationships = new Map<string, Relationship>()
  if (!archive.has(listing)) return relationships
  await parsePart(archive, listing, {
    open(name, { Id = '', Type = '', Target = '', TargetMode }) {
      if (name !== 'Relationship') return
      const target = TargetMode === 'External' ? Target : posix.resolve('/', folder, Target).slice(1)
      relationships.set(Id, { kind: posix.basename(Type), target })
    },
  })
  return relationships
}

function partOfKind(relationships: Map<string, Relationship>, wanted: string): string | undefined {
  return [...relationships.values()].find(({ kind }) => kind === wanted)?.target
}

async function readStrings(archive: Archive, part: string | undefined): Promise<string[]> {
  const strings: string[] = []
  if (part === undefined || !archive.has(part)) return strings
  const item = new RichText()
  await parsePart(archive, part, {
    open: (name) => item.open(name),
    close(name, text) {
      if (name === 'si') strings.push(item.take())
      else item.close(name, text)
    },
  })
  return strings
}

async function readFormats(archive: Archive, part: string | undefined): Promise<NumberFormat[]> {
  const formats: NumberFormat[] = []
  if (part === undefined || !archive.has(part)) return formats
  const codes = new Map<string, string>()
  let inCellStyles = false
  await parsePart(archive, part, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode)
      if (name === 'xf' && inCellStyles) formats.push(compileFormat(codes.get(numFmtId) ?? builtInFormat(+numFmtId)))
      inCellStyles ||= name === 'cellXfs'
    },
    close(name) {
      inCellStyles &&= name !== 'cellXfs'
    },
  })
  return formats
}
