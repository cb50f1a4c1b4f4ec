import { DckitError } from '../model/error.js'
import { isAbsoluteIri } from '../model/iri.js'
import { normalizeLanguageTag } from '../records/language-tag.js'
import { parseOrcid } from '../schemes/orcid.js'
import { abbreviate } from '../support/message.js'
import type { ThesaurusBuilder } from '../vocabulary/thesaurus/builder.js'
import { NO_COLUMNS, NOT_AN_IRI, UNKNOWN_BROADER } from '../vocabulary/thesaurus/messages.js'
import { type LabelKind, looseKey } from '../vocabulary/thesaurus/packed.js'
import type { Source } from './format.js'
import { readRows } from './plain-table.js'

type Role = LabelKind | 'iri' | 'broader'

interface Column {
  role: Role | undefined
  readonly language: string
}

/** Headers in English, Spanish and Catalan, as `looseKey` gives them. */
const HEADERS: readonly [Role, RegExp][] = [
  ['iri', /^(?:concept)?(?:iri|uri)$/],
  ['alternative', /^(?:alt|synonym|sinonim|variant|usedfor|usadopor|usatper|(?:etiqueta|nombre|nom)e?s?alternati)/],
  ['hidden', /^hidden/],
  ['broader', /^(?:broader|parent|padre$|pare$|(?:termino|terme)?(?:generic|superior))/],
  ['notation', /^(?:notation|notacion?|code|codigo|codi)$/],
  [
    'preferred',
    /^(?:pref(?:erred)?)?(?:label|name|term|heading)$|^(?:etiqueta|nombre|nom|termino|terme)(?:prefer.*)?$/,
  ],
]
const LANGUAGE = /\s*(?:@([a-z]{2,3}(?:-\w+)*)|[[(]([a-z]{2,3}(?:[-_]\w+)*)[\])]|[_.-]([a-z]{2}))$/i
const TITLE_ROWS = 10
const SAMPLE_ROWS = 1000

function columnOf(header: string): Column {
  const [suffix = '', ...tags] = LANGUAGE.exec(header.trim()) ?? []
  const name = looseKey(
    header
      .trim()
      .replace(suffix, '')
      .replace(/^(?:skos|rdfs|foaf):/, ''),
  )
  const language = normalizeLanguageTag(tags.find(Boolean) ?? '') ?? ''
  return { role: HEADERS.find(([, pattern]) => pattern.test(name))?.[0], language }
}

function iriOf(cell = ''): string | undefined {
  const text = cell.trim().replace(/^<(.*)>$/, '$1')
  if (/^(?:[a-z]+:\/\/|(?:urn|info|tag|ark):)/i.test(text)) return isAbsoluteIri(text) ? text : undefined
  const orcid = parseOrcid(text)
  return orcid && `https://orcid.org/${orcid}`
}

const partsOf = (cell = ''): string[] => cell.split(/\|+|\n/).flatMap((part) => part.trim() || [])

/** Reads a table of labels and IRIs. Columns that no header names are told by what they hold. */
export async function addTable(builder: ThesaurusBuilder, source: Source, scope: string): Promise<void> {
  const file = source.name
  const rows = await readRows(source)
  // A title may stand above the header.
  const isHeader = ({ cells }: { cells: string[] }): boolean =>
    cells.filter((cell) => cell.trim()).length > 1 && !cells.some(iriOf) && cells.some((cell) => columnOf(cell).role)
  rows.splice(0, rows.slice(0, TITLE_ROWS).findIndex(isHeader))
  const headers = rows[0]?.cells.some((cell) => iriOf(cell)) ? rows[0].cells.map(() => '') : rows.shift()?.cells
  const columns = (headers ?? []).map(columnOf)
  const sample = rows.slice(0, SAMPLE_ROWS)
  const find = (role: Role, holds: (cell: string) => unknown): number => {
    const named = columns.findIndex((column) => column.role === role)
    if (named !== -1) return named
    const index = columns.findIndex(({ role }, at) => !role && sample.some(({ cells }) => holds(cells[at] ?? '')))
    if (index === -1) throw new DckitError(NO_COLUMNS, {}, { file })
    columns[index]!.role = role
    return index
  }
  const iriColumn = find('iri', iriOf)
  const labelColumn = find('preferred', (cell) => /\p{L}{2}/u.test(cell) && !iriOf(cell))
  const nodes = rows.map(({ line, cells }) => {
    const cell = cells[iriColumn]?.trim() ?? ''
    const node = cell === '' ? `_:${scope}${line}` : iriOf(cell)
    if (node !== undefined) return node
    throw new DckitError(NOT_AN_IRI, { value: abbreviate(cell) }, { file, line, column: iriColumn + 1 })
  })

  let byLabel: Map<string, string | undefined> | undefined
  const nodeNamed = (label: string): string | undefined => {
    if (byLabel === undefined) {
      byLabel = new Map()
      for (const [row, { cells }] of rows.entries()) {
        const key = cells[labelColumn]?.trim() ?? ''
        byLabel.set(key, byLabel.has(key) && byLabel.get(key) !== nodes[row] ? undefined : nodes[row])
      }
    }
    return byLabel.get(label)
  }
  for (const [row, { line, cells }] of rows.entries()) {
    for (const [index, { role, language }] of columns.entries()) {
      if (role === undefined || role === 'iri') continue
      for (const part of partsOf(cells[index])) {
        if (role !== 'broader') {
          builder.addText(nodes[row]!, role, part, language)
          continue
        }
        const broader = iriOf(part) ?? nodeNamed(part)
        if (broader === undefined)
          throw new DckitError(UNKNOWN_BROADER, { value: abbreviate(part) }, { file, line, column: index + 1 })
        builder.addBroader(nodes[row]!, broader)
      }
    }
  }
}
