import { escapeIri, isAbsoluteIri } from '../../model/iri.js'
import { DC, DCAM_MEMBER_OF, localTermName, RDF_VALUE, RDFS_LABEL } from '../../model/namespaces.js'
import { type Place, placeAt } from '../../model/place.js'
import type { Problem } from '../../model/problem.js'
import { type Relabel, scopedLabels } from '../../model/rdfjs.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Batch, DcRecord } from '../../model/record.js'
import { type BlankNode, blankNode, literal, namedNode } from '../../model/terms.js'
import { RecordBuilder } from '../../records/builder.js'
import type { Field } from '../../records/fields.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { PRIVATE_ITEM } from '../../records/private.js'
import { dateOfDayNumber, yearOfDecimal } from '../../schemes/dates/spreadsheet-date.js'
import { abbreviate, type Params } from '../../support/message.js'
import { lazy } from '../../support/lazy.js'
import { Hierarchy } from '../../vocabulary/hierarchy.js'
import {
  AUTHORITY_FIELD,
  type Column,
  type Columns,
  DSPACE_AUTHORITY,
  PLACEHOLDER,
  PLACEHOLDER_FIELD,
} from './columns.js'
import { readJsonValue } from './json-cell.js'
import { BAD_JSON_CELL, DAY_NUMBER, DECIMAL_YEAR, LINK_LEFT_OUT, MANGLED_NUMBER, SAVED_ERROR } from './messages.js'

const ROUNDED_NUMBER = /^\d(?:[.,]\d+)?E\+[1-9]\d$/i
const EXCEL_ERROR = /^#(?:NAME\?|REF!|VALUE!|DIV\/0!|NUM!|N\/[AD]|¿NOMBRE\?|¡(?:REF|VALOR|DIV\/0|NUM)!|#{3,})$/
const SHORT_CELL = 24
const NUMBER = /^\d{4}[\d.,]+$/
const DATE_COLUMN = /^(?:date|year|fecha|año|data|any)(?:_|$)/i
/** The properties for which a URL is as good a value as text. */
const TAKES_ADDRESS = /\/(?:identifier|relation|source|rights|license|references|requires|replaces|(?:is|has)[A-Z]\w+)$/

/** Builds records from cells, in row or form layout. Call `start`, `add` each cell, then `finish`. */
export class CellReader {
  private readonly builder: RecordBuilder
  private readonly relabel: Relabel
  private about: string | undefined
  private localId: string | undefined
  private sharesBlankNodes = false
  private labels: Set<string> | undefined
  private line = 0
  private column = 0
  private row = 0

  constructor(
    private readonly columns: Columns,
    private readonly settings: ReadSettings,
    private readonly batch: Batch,
  ) {
    this.builder = new RecordBuilder(columns.fields, settings, batch, settings.keepsCells)
    this.relabel = scopedLabels(settings.scope)
  }

  start(place: Place, key: string): void {
    this.builder.start(place, key)
    this.about = this.localId = this.labels = undefined
    this.sharesBlankNodes = false
  }

  at(line: number, column: number, row: number): this {
    this.line = line
    this.column = column
    this.row = row
    this.builder.at(line, column, row)
    return this
  }

  add({ field, kind, role, dspace, divide, isPrivate }: Column, text: string): void {
    if (role === 'subject' && this.about === undefined) {
      this.about = text.trim() || undefined
      return
    }
    if (role === 'key') this.localId ??= text.trim() || undefined
    if (isPrivate?.(text)) this.builder.addTerm(this.columns.local(PRIVATE_ITEM), literal('private'))
    if (field.dropped) return this.builder.addCell(field, text)
    if (text.length <= SHORT_CELL) this.checkForMangling(field, text.trim())
    if (divide !== undefined) {
      for (const { value, name } of divide(text)) {
        this.builder.add(name === undefined ? field : this.columns.within(field.origin.field!, name), value)
      }
      return
    }
    const fromDspace = (dspace && text.includes('::')) || text.includes(PLACEHOLDER)
    if (kind === 'text' && !fromDspace) return this.builder.addCell(field, text)
    for (const part of text.split('||').map((value) => value.trim())) {
      if (part === '') continue
      if (kind === 'text') this.addWithAuthority(field, part, dspace)
      else if (kind === 'json') this.addJson(field, part)
      else this.addLink(field, part, kind === 'labelled')
    }
  }

  /** Adds the target of a cell's hyperlink, if it differs from the cell's text. */
  addHyperlink({ field }: Column, text: string, address: string): void {
    const bare = (link: string): string => escapeIri(link.trim()).replace(/^(?:https?:\/\/|mailto:)|\/$/g, '')
    if (field.dropped || bare(text).includes(bare(address))) return
    const property = field.predicate.value
    if (TAKES_ADDRESS.test(property) || localTermName(property) !== undefined) {
      return this.builder.add({ ...field, separator: undefined }, address, '', '')
    }
    const written = field.origin.field ?? ''
    this.warn(LINK_LEFT_OUT, field, { written, value: address, count: 1 }, written)
  }

  finish(headers?: readonly string[], cells?: readonly string[]): DcRecord {
    const blank = this.blankNamed(this.about ?? '')
    const details = { about: this.about, localId: this.localId, columns: headers, cells }
    return this.sharesBlankNodes ? this.builder.finishShared(details, blank) : this.builder.finish(details)
  }

  warn(problem: Problem, field: Field, params: Params, once?: string): void {
    const place = placeAt(field.origin, this.line, this.column, this.row)
    const value = typeof params.value === 'string' ? params.value : undefined
    this.batch.diagnostics.push({ problem, params, place, once, value, path: field.predicate.value })
  }

  private checkForMangling(field: Field, value: string): void {
    if (ROUNDED_NUMBER.test(value)) this.warn(MANGLED_NUMBER, field, { value })
    else if (value.startsWith('#') && EXCEL_ERROR.test(value)) this.warn(SAVED_ERROR, field, { value })
    else if (NUMBER.test(value) && holdsDates(field)) {
      const [year, date] = [yearOfDecimal(value), dateOfDayNumber(value)]
      if (year !== undefined) this.warn(DECIMAL_YEAR, field, { value, year })
      else if (date !== undefined) this.warn(DAY_NUMBER, field, { value, date })
    }
  }

  private addPlaceholder(): void {
    this.builder.addTerm(this.columns.local(PLACEHOLDER_FIELD), literal(PLACEHOLDER))
  }

  private addWithAuthority(field: Field, text: string, dspace: boolean): void {
    const value = dspace ? DSPACE_AUTHORITY.exec(text)?.[1] : undefined
    if ((value ?? text) !== PLACEHOLDER) this.builder.add(field, value ?? text)
    else if (this.settings.keepsCells) this.addPlaceholder()
    if (value !== undefined) this.builder.addTerm(this.columns.local(AUTHORITY_FIELD), literal(text))
  }

  private addJson(field: Field, text: string): void {
    const value = readJsonValue(text)
    if (value === undefined) {
      this.warn(BAD_JSON_CELL, field, { value: abbreviate(text) })
      return this.builder.add(field, text)
    }
    if (value.memberOf === undefined) return this.builder.addTerm(field, value.literal)
    const node = this.builder.valueNode()
    this.builder.addTerm(field, node)
    this.builder.addAbout(node, field, RDF_VALUE, value.literal)
    this.builder.addAbout(node, field, DCAM_MEMBER_OF, value.memberOf)
  }

  private addLink(field: Field, text: string, labelled: boolean): void {
    const blank = this.blankNamed(text)
    if (blank !== undefined) return this.builder.addTerm(field, blank)
    const [, address = '', label] = /^([^ ]+)(?: +(.*))?$/s.exec(text) ?? []
    if (!isAbsoluteIri(escapeIri(address))) return this.builder.add(field, text)
    const node = namedNode(escapeIri(address))
    this.builder.addTerm(field, node)
    if (label === undefined) return
    const language = normalizeLanguageTag(field.language ?? '') ?? ''
    const key = `${labelled} ${language} ${text}`
    if ((this.labels ??= new Set()).has(key)) return
    this.labels.add(key)
    this.builder.addAbout(node, field, labelled ? RDFS_LABEL : RDF_VALUE, literal(label, language))
  }

  /** `_:name` stands for the same node in every row. */
  private blankNamed(text: string): BlankNode | undefined {
    if (!text.startsWith('_:') || text.includes(' ')) return undefined
    this.sharesBlankNodes = true
    return blankNode(this.relabel(text.slice(2)))
  }
}

const hierarchy = lazy(() => new Hierarchy())

function holdsDates({ predicate, declaration }: Field): boolean {
  const element = hierarchy().elementOf((declaration?.object ?? predicate).value)
  return element === DC + 'date' || DATE_COLUMN.test(localTermName(predicate.value) ?? '')
}
