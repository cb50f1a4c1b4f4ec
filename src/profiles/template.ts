import shapeFiles from '#shipped/shapes'
import { memorySource } from '../formats/source.js'
import { readRows } from '../formats/plain-table.js'
import { DckitError } from '../model/error.js'
import { localTermName, RDF_TYPE } from '../model/namespaces.js'
import type { Language } from '../support/message.js'
import { resolveName } from '../vocabulary/names.js'
import { asElement, findTerm, labelOf } from '../vocabulary/ontology.js'
import { Annotations } from './annotations.js'
import type { Definition, EntryField } from './definition.js'
import { loadDefinition } from './load-definition.js'
import { UNKNOWN_TEMPLATE, VERTICAL_HEADINGS } from './messages.js'

export interface TemplateOptions {
  lang: Language
  /** One of the profile's templates. Each profile has `full`. */
  template?: string
  /** One field a row and one record a column, as the USAL guide has it. */
  vertical?: boolean
}

/** Column headers. Those that locate the record in the repository come before the metadata. */
interface Headers {
  readonly place: string[]
  readonly metadata: string[]
}

/** The rows of an empty entry sheet, which dckit can read back without options once it is filled in. */
export async function templateRows(profile: string, options: TemplateOptions): Promise<string[][]> {
  const { lang, template = 'full', vertical } = options
  const templates = await templatesOf(await loadDefinition(profile), lang)
  const headers = templates.get(template.toLowerCase())
  if (headers === undefined) {
    throw new DckitError(UNKNOWN_TEMPLATE, { profile, name: template, names: [...templates.keys()].join(', ') })
  }
  if (!vertical) return [[...headers.place, ...headers.metadata]]
  const asRow = (header: string): string[] => [header, '']
  const headings = VERTICAL_HEADINGS.map((heading) => heading[lang])
  return [...headers.place.map(asRow), headings, ...headers.metadata.map(asRow)]
}

async function templatesOf(definition: Definition, language: Language): Promise<Map<string, Headers>> {
  const shapes = new Annotations(definition.statements)
  const table = shapes.setting('templates')
  if (table !== undefined) return readTemplates(table.value, language)
  const fields = definition.fields ?? shapes.list(shapes.setting('fields')).map(({ value }) => ({ property: value }))
  const metadata = fields.filter(({ property }) => property !== RDF_TYPE.value).map((field) => header(field, language))
  return new Map([['full', { place: [], metadata: [...new Set(metadata)] }]])
}

/** A table of fields: each has a property or labels of its own, and names the templates that it is in. */
async function readTemplates(path: string, language: Language): Promise<Map<string, Headers>> {
  const [first, ...rows] = await readRows(memorySource(path, shapeFiles[path]!()))
  const templates = new Map<string, Headers>()
  for (const { cells } of rows) {
    const cell = (column: string): string => cells[first!.cells.indexOf(column)] ?? ''
    const meaning = resolveName(cell('property'))
    const field = 'iri' in meaning ? { property: meaning.iri, language: cell('language') || undefined } : undefined
    const text = cell(language) || cell('en') || header(field!, language)
    for (const name of cell('templates').split(' ')) {
      if (!templates.has(name)) templates.set(name, { place: [], metadata: [] })
      templates.get(name)![field === undefined ? 'place' : 'metadata'].push(text)
    }
  }
  return templates
}

function header({ property, language: tag }: EntryField, language: Language): string {
  const local = localTermName(property)
  const formal = local === undefined ? `<${property}>` : `local:${local}`
  const name = findTerm(property) === undefined ? formal : labelOf(asElement(property), language)
  return tag === undefined ? name : `${name} [${tag}]`
}
