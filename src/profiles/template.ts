import shapeFiles from '#shipped/shapes'
import { memorySource } from '../formats/source.js'
import { readRows, writeRows } from '../formats/plain-table.js'
import { parseHeader } from '../formats/tables/header.js'
import type { StyledCell } from '../formats/tables/xlsx/styled-workbook.js'
import { DckitError } from '../model/error.js'
import { localTermName, RDF_TYPE, shortName } from '../model/namespaces.js'
import { namedNode } from '../model/terms.js'
import { type Language, translate } from '../support/message.js'
import { resolveName } from '../vocabulary/names.js'
import { asElement, findTerm, labelOf } from '../vocabulary/ontology.js'
import { Annotations } from './annotations.js'
import { SHAPE_PREFIXES } from './built-in.js'
import { ColumnRules } from './column-rules.js'
import type { Definition, EntryField } from './definition.js'
import { loadDefinition } from './load-definition.js'
import { CANNOT_CONFORM, MANDATORY, SHEET_NAME, UNKNOWN_TEMPLATE, VERTICAL_HEADINGS } from './messages.js'
import { propertyLabel } from './paths.js'

export interface TemplateOptions {
  lang: Language
  /** One of the profile's templates. Each profile has `full`. */
  template?: string
  /** One field a row and one record a column, as the USAL guide has it. */
  vertical?: boolean
}

/** A column of an entry sheet. Those with no field locate the record in the repository, and come first. */
interface Column {
  readonly label: string
  readonly field?: EntryField
}

interface Entry {
  readonly header: string
  readonly isPlace: boolean
  readonly mandatory: boolean
  readonly note?: string
  readonly choices?: readonly string[]
}

const ANSWER_WIDTH = 60

/** An empty entry sheet, which dckit can read back without options once it is filled in, and what to warn of. */
export async function entrySheet(
  profile: string,
  options: TemplateOptions,
  format: 'csv' | 'tsv' | 'xlsx',
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { entries, warnings } = await plan(profile, options)
  const bytes =
    format === 'xlsx' ? await workbook(entries, options) : await writeRows(plainRows(entries, options), format)
  return { bytes, warnings }
}

/** The text of an entry sheet's cells. */
export async function templateRows(profile: string, options: TemplateOptions): Promise<string[][]> {
  return plainRows((await plan(profile, options)).entries, options)
}

async function plan(
  profile: string,
  { lang, template = 'full' }: TemplateOptions,
): Promise<{ entries: Entry[]; warnings: string[] }> {
  const definition = await loadDefinition(profile)
  const shapes = new Annotations(definition.statements)
  const templates = await templatesOf(definition, shapes, lang)
  const columns = templates.get(template.toLowerCase())
  if (columns === undefined) {
    throw new DckitError(UNKNOWN_TEMPLATE, { profile, name: template, names: [...templates.keys()].join(', ') })
  }
  const rules = new ColumnRules(
    shapes,
    definition.builtIn ? namedNode(`${SHAPE_PREFIXES.rule}Record`) : definition.statements[0]!.subject,
  )
  const { marked, lacking } = mandatoryAmong(columns, rules)
  const entries = columns.map((column): Entry => {
    const { field } = column
    const mandatory = marked.has(column)
    const notes = [...(mandatory ? [MANDATORY[lang]] : []), ...(field ? rules.notes(field.property, lang) : [])]
    const choices = field && rules.choices(field.property, lang)
    return {
      header: headerOf(column, mandatory),
      isPlace: field === undefined,
      mandatory,
      note: notes.join(' '),
      choices,
    }
  })
  const warnings = (definition.notices ?? []).map(({ problem, params }) => translate(problem.text, lang, params))
  const fields = lacking.map((property) => propertyLabel(property)[lang]).join(', ')
  return { entries, warnings: fields === '' ? warnings : [...warnings, translate(CANNOT_CONFORM, lang, { fields })] }
}

/** One column for each mandatory value, and the properties of those that no column can give. */
function mandatoryAmong(columns: readonly Column[], rules: ColumnRules): { marked: Set<Column>; lacking: string[] } {
  const marked = new Set<Column>()
  const lacking: string[] = []
  for (const properties of rules.mandatory()) {
    const able = columns.filter(({ field }) => field && properties.includes(field.property))
    if (able.length === 0 || rules.needsDescription(properties[0]!)) lacking.push(properties[0]!)
    if (able.length > 0 && !able.some((column) => marked.has(column))) marked.add(able[0]!)
  }
  return { marked, lacking }
}

/** A label that dckit would take for another property, or for none, has the property's name after it in braces. */
function headerOf({ label, field }: Column, mandatory: boolean): string {
  const marked = mandatory ? `${label} *` : label
  if (field === undefined) return marked
  const read = parseHeader(marked)
  const meaning = resolveName(read.name)
  const isReadRight =
    'iri' in meaning && asElement(meaning.iri) === asElement(field.property) && !read.language && !read.scheme
  const name = isReadRight ? marked : `${marked} {${formalName(field.property)}}`
  return field.language === undefined ? name : `${name} [${field.language}]`
}

function formalName(property: string): string {
  const local = localTermName(property)
  if (local !== undefined) return `local:${local}`
  return findTerm(property) === undefined ? `<${property}>` : shortName(property)
}

function plainRows(entries: readonly Entry[], options: TemplateOptions): string[][] {
  if (!options.vertical) return [entries.map(({ header }) => header)]
  return formRows(
    entries,
    options.lang,
    ({ header }) => [header, ''],
    (heading) => heading,
  )
}

function formRows<Cell>(
  entries: readonly Entry[],
  language: Language,
  asRow: (entry: Entry) => Cell[],
  asHeading: (text: string) => Cell,
): Cell[][] {
  const headings = VERTICAL_HEADINGS.map((heading) => asHeading(heading[language]))
  return [
    ...entries.filter(({ isPlace }) => isPlace).map(asRow),
    headings,
    ...entries.filter(({ isPlace }) => !isPlace).map(asRow),
  ]
}

async function workbook(entries: readonly Entry[], { lang, vertical }: TemplateOptions): Promise<Uint8Array> {
  const { styledWorkbook } = await import('../formats/tables/xlsx/styled-workbook.js')
  const name = SHEET_NAME[lang]
  const label = ({ header, mandatory, note }: Entry): StyledCell => ({
    value: header,
    look: mandatory ? 'marked-header' : 'header',
    note,
  })
  if (!vertical) {
    const columns = entries.map(({ note, choices }) => ({ note, choices }))
    return styledWorkbook([{ name, rows: [entries.map(label)], columns, header: true }])
  }
  const answer = ({ mandatory, note, choices }: Entry): StyledCell => ({
    value: '',
    look: mandatory ? 'marked' : 'wrapped',
    note,
    choices,
  })
  const rows = formRows(
    entries,
    lang,
    (entry) => [label(entry), answer(entry)],
    (value): StyledCell => ({ value, look: 'bold' }),
  )
  return styledWorkbook([{ name, rows, columns: [{}, { width: ANSWER_WIDTH }] }])
}

async function templatesOf(
  definition: Definition,
  shapes: Annotations,
  language: Language,
): Promise<Map<string, Column[]>> {
  const table = shapes.setting('templates')
  if (table !== undefined) return readTemplates(table.value, language)
  const fields: readonly EntryField[] =
    definition.fields ?? shapes.list(shapes.setting('fields')).map(({ value }) => ({ property: value }))
  const isFirst = (field: EntryField): boolean =>
    field ===
    fields.find(
      ({ property, language: tag }) => asElement(property) === asElement(field.property) && tag === field.language,
    )
  const kept = fields.filter((field) => field.property !== RDF_TYPE.value && isFirst(field))
  return new Map([
    ['full', kept.map((field) => ({ field, label: field.label ?? usualLabel(field.property, language) }))],
  ])
}

/** A table of fields: each has a property or labels of its own, and names the templates that it is in. */
async function readTemplates(path: string, language: Language): Promise<Map<string, Column[]>> {
  const [first, ...rows] = await readRows(memorySource(path, shapeFiles[path]!()))
  const templates = new Map<string, Column[]>()
  for (const { cells } of rows) {
    const cell = (column: string): string => cells[first!.cells.indexOf(column)] ?? ''
    const meaning = resolveName(cell('property'))
    const field = 'iri' in meaning ? { property: meaning.iri, language: cell('language') || undefined } : undefined
    const column = { field, label: cell(language) || cell('en') || usualLabel(field!.property, language) }
    for (const name of cell('templates').split(' ')) templates.set(name, [...(templates.get(name) ?? []), column])
  }
  return templates
}

function usualLabel(property: string, language: Language): string {
  if (findTerm(property) !== undefined) return labelOf(asElement(property), language)
  return localTermName(property)?.replaceAll('_', ' ') ?? property.replace(/.*[/#](?=.)/, '')
}
