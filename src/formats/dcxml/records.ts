import { DckitError } from '../../model/error.js'
import { RDF } from '../../model/namespaces.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { type Batch, emptyBatch, type OaiHeader } from '../../model/record.js'
import { RecordBuilder, type RecordDetails } from '../../records/builder.js'
import { withOrderedCreators } from '../../records/creator-list.js'
import { Fields } from '../../records/fields.js'
import { asViolation } from '../findings.js'
import type { Chunk } from '../format.js'
import { isResource, PREFIXES } from '../openaire/names.js'
import { ResourceReader, type SchemaNotes } from '../openaire/reader.js'
import { isOpenaireSchema } from '../openaire/xoai.js'
import type { XmlElement } from '../xml/element.js'
import type { Supplement } from './archive-format.js'
import {
  describeContent,
  dspaceKindOf,
  hasValues,
  holdsBareValues,
  holdsValues,
  isValue,
  namesItself,
  oaiRecordOf,
  otherFormatOf,
} from './kinds.js'
import { Leftovers, saysAnything } from './leftovers.js'
import { NO_DUBLIN_CORE, RECORD_WITHOUT_DUBLIN_CORE } from './read-messages.js'
import { readSubjectNote } from './subject-note.js'
import { XmlValueReader } from './values.js'

/** Tests whether an element's children are a record's values. */
type IsContainer = (element: XmlElement) => boolean

/** Makes one batch of records from elements. */
export class XmlRecordReader {
  readonly batch: Batch = emptyBatch()
  /** The error of the first unreadable record. */
  firstFault: DckitError | undefined
  private readonly fields: Fields
  private readonly builder: RecordBuilder
  private readonly own: { leftovers: Leftovers; values: XmlValueReader; resources: ResourceReader }
  private current: typeof this.own
  private details: RecordDetails = {}
  private nested: XmlElement[] = []
  /** Whether the record has the fields of DataCite or OpenAIRE 4, whose creators are in order of priority. */
  private isDatacite = false
  private schemaNotes: SchemaNotes | undefined

  /** @param supplements what other files add to the first record */
  constructor(
    private readonly settings: ReadSettings,
    private readonly supplements: Supplement[] = [],
  ) {
    this.fields = new Fields(settings)
    this.builder = new RecordBuilder(this.fields, settings, this.batch)
    this.current = this.own = this.readersOf(settings.file)
  }

  get leftovers(): Leftovers {
    return this.own.leftovers
  }

  /** Reads an element that is meant to be a record. */
  readRecord(element: XmlElement): void {
    const oai = oaiRecordOf(element)
    if (oai?.deleted) return void this.batch.deleted.push(oai.header)
    const content = element.children.filter((child) => oai === undefined || !isAboutRecord(child))
    const isContainer = content.some(hasValues) ? holdsValues : holdsBareValues
    if (isContainer === holdsBareValues && !hasContainer(element, isContainer) && content.some(saysAnything)) {
      return this.refuse(element, content)
    }
    if (oai === undefined && hasContainer(element, isContainer)) this.search(element, isContainer)
    else this.build(element, isContainer, oai?.header)
  }

  /** Reads whatever records an element holds, and reports the rest. */
  readAny(element: XmlElement, bareNames: boolean): void {
    this.search(element, bareNames && !hasValues(element) ? holdsBareValues : holdsValues)
  }

  /** Applies `readAny` to each child of an element that is not itself a record. */
  readChildren(list: XmlElement, bareNames: boolean): void {
    this.leftovers.text(list)
    for (const child of list.children) this.readAny(child, bareNames)
  }

  /** Notes a record that could not be read. */
  fail(fault: DckitError): void {
    this.firstFault ??= fault
    this.batch.diagnostics.push(asViolation(fault))
  }

  private search(element: XmlElement, isContainer: IsContainer): void {
    if (oaiRecordOf(element) !== undefined) return this.readRecord(element)
    if (!hasContainer(element, isContainer)) return this.leftovers.element(element)
    if (isContainer(element)) return this.build(element, isContainer, undefined)
    this.leftovers.text(element)
    this.leftovers.attributes(element, element.tag.attributes)
    for (const child of element.children) this.search(child, isContainer)
  }

  private build(element: XmlElement, isContainer: IsContainer, header: OaiHeader | undefined): void {
    const nested: XmlElement[] = (this.nested = [])
    this.details = { header }
    this.schemaNotes = undefined
    this.isDatacite = false
    this.builder.start(element.placeIn(this.settings.file))
    try {
      this.collect(element, isContainer, header !== undefined)
      for (const supplement of this.supplements.splice(0)) {
        this.current = this.readersOf(supplement.file)
        if ('root' in supplement) this.collect(supplement.root, holdsValues, false)
        else this.current.values.addHandle(supplement.handle)
      }
      this.finish()
    } catch (error) {
      if (!(error instanceof DckitError)) throw error
      this.fail(error)
    }
    this.current = this.own
    for (const inner of nested) this.search(inner, isContainer)
  }

  private finish(): void {
    const list = this.isDatacite ? this.builder.valueNode() : undefined
    const record = this.builder.finish(this.details)
    if (list === undefined) return
    const schemaNotes = this.schemaNotes?.(record.subject)
    this.batch.records.splice(-1, 1, withOrderedCreators({ ...record, schemaNotes }, list))
  }

  private collectResource(resource: XmlElement): void {
    const { address, notes } = this.current.resources.read(resource)
    this.details.about ??= address
    this.schemaNotes = notes
    this.isDatacite = true
    this.batch.prefixes = PREFIXES
  }

  private collectXoai(schema: XmlElement): void {
    if (!isOpenaireSchema(schema)) return this.current.values.addXoai(schema)
    const address = this.current.resources.readXoai(schema)
    this.isDatacite = true
    this.details.about ??= address
  }

  private collect(element: XmlElement, isContainer: IsContainer, hasHeader: boolean): void {
    const { leftovers, values } = this.current
    const container = isContainer(element)
    this.noteName(element)
    leftovers.text(element)
    if (isResource(element)) return this.collectResource(element)
    for (const child of element.children) {
      if (hasHeader && isAboutRecord(child)) {
        if (child.tag.local !== 'header') leftovers.element(child)
      } else if (child.children.length > 0 && !isValue(child) && hasContainer(child, isContainer)) {
        // An OAI record is one record, however its metadata is divided.
        const ownRecord = isContainer === holdsBareValues || namesItself(child)
        if (ownRecord && this.details.header === undefined) this.nested.push(child)
        else this.collect(child, isContainer, false)
      } else if (!container) {
        if (saysAnything(child)) leftovers.element(child)
        // A container with no values may still give the record's subject.
        else this.collect(child, isContainer, false)
      } else {
        const dspaceKind = dspaceKindOf(child)
        if (dspaceKind === undefined) values.addElement(child)
        else if (dspaceKind === 'field') values.addDspaceField(child)
        else this.collectXoai(child)
      }
    }
  }

  private noteName(element: XmlElement): void {
    const { details } = this
    details.about ??= element.attribute('about', RDF) ?? readSubjectNote(element)
    if (element.tag.attributes.length === 0) return
    details.localId ??= element.attribute('id')
    const unread = element.tag.attributes.filter(({ name, value }) => name !== 'schema' && value !== details.about)
    this.current.leftovers.attributes(element, unread)
  }

  private refuse(record: XmlElement, content: readonly XmlElement[]): void {
    const first = content.find(saysAnything)!
    const payload = first.tag.local === 'metadata' ? (first.children[0] ?? first) : first
    const found = otherFormatOf(record) ?? describeContent(payload)
    this.firstFault ??= new DckitError(NO_DUBLIN_CORE, { found }, record.placeIn(this.settings.file))
    this.leftovers.report(RECORD_WITHOUT_DUBLIN_CORE, record, found, { found })
  }

  private readersOf(file: string): typeof this.own {
    const leftovers = new Leftovers(file, (diagnostic) => this.batch.diagnostics.push(diagnostic))
    const values = new XmlValueReader(this.builder, this.fields, leftovers, file)
    return { leftovers, values, resources: new ResourceReader(this.builder, this.fields, { values, leftovers }, file) }
  }
}

export function givesRecords(item: Batch | Chunk): boolean {
  return 'bytes' in item || item.records.length + item.deleted.length > 0
}

const isAboutRecord = ({ tag }: XmlElement): boolean => tag.local === 'header' || tag.local === 'about'

function hasContainer(element: XmlElement, isContainer: IsContainer): boolean {
  if (element.children.length === 0) return false
  if (isContainer === holdsBareValues && (isAboutRecord(element) || otherFormatOf(element) !== undefined)) return false
  return isContainer(element) || element.children.some((child) => hasContainer(child, isContainer))
}
