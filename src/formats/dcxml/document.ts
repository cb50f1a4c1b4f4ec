import type { Diagnostic } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Batch } from '../../model/record.js'
import type { Chunk } from '../format.js'
import { isResource } from '../openaire/names.js'
import { type ChunkedElements, Chunker, type Surroundings } from '../xml/chunker.js'
import { XmlElement } from '../xml/element.js'
import { EMPTY_LIST } from '../xml/oai-messages.js'
import { isBookkeeping, isOaiError, isOtherVerb, raiseOaiError, readHeader } from '../xml/oai.js'
import { XmlParser } from '../xml/parser.js'
import type { Supplement } from './archive-format.js'
import {
  describeContent,
  hasValues,
  holdsValues,
  isInOtherFormat,
  isProperty,
  isValue,
  namesItself,
  oaiRecordOf,
  RECORD_NAMES,
} from './kinds.js'
import { isBlank, saysAnything } from './leftovers.js'
import { NO_DUBLIN_CORE, NO_RECORDS, NOT_XML, OTHER_VERB } from './read-messages.js'
import { givesRecords, XmlRecordReader } from './records.js'

/** An element with more children than this is treated as a list, and its items are read before it ends. */
const LONG_LIST = 2000

/**
 * Reads the XML around the records. Known record elements are cut out for `parse`. In an unfamiliar wrapper, the first
 * record is read here, and its element name then identifies the others.
 */
export class DocumentReader implements Surroundings {
  readonly parser: XmlParser
  readonly chunker: Chunker
  private readonly items: (Batch | Chunk<ChunkedElements>)[] = []
  private reader: XmlRecordReader | undefined
  private readonly learntNames = new Set<string>()
  /** An open element that is buffered until its end tag, and then read whole. */
  private whole: XmlElement | undefined
  /** Open elements whose earlier children have been read. */
  private readonly lists = new WeakSet<XmlElement>()
  /** A synthetic container for values that are not inside a record element. */
  private loose: XmlElement | undefined
  private metRecord = false
  /** Whether any record has been emitted, or an OAI response has said that there are none. */
  private answered = false
  /** The error or diagnostic to report if the document has no records. */
  private excuse: DckitError | Diagnostic | undefined

  constructor(
    private readonly settings: ReadSettings,
    private readonly supplements: Supplement[],
  ) {
    const handler = { open: this.open.bind(this), close: this.end.bind(this) }
    this.parser = new XmlParser(handler, { file: settings.file, notify: this.notify.bind(this) })
    this.chunker = new Chunker(this, settings.file)
  }

  chunks(name: string): boolean {
    // A document with entities is parsed in one piece, because the expansion limit applies to all of it.
    if (this.whole !== undefined || this.parser.declaresEntities || this.supplements.length > 0) return false
    if (!this.isRecordName(name)) return false
    this.meetRecordIn(this.parser.current)
    return true
  }

  take(chunk: Chunk<ChunkedElements>): void {
    this.items.push(chunk)
    this.reader = undefined
  }

  notify(diagnostic: Diagnostic): void {
    this.records().batch.diagnostics.push(diagnostic)
  }

  /** Takes the finished batches and chunks. Records stay in order; diagnostics about the wrapper may come early. */
  drain(): (Batch | Chunk<ChunkedElements>)[] {
    this.chunker.flush()
    this.reader = undefined
    this.answered ||= this.items.some(givesRecords)
    return this.items.splice(0)
  }

  close(): void {
    this.chunker.close()
    if (this.loose !== undefined) this.readRecord(this.loose)
    if (this.metRecord || this.answered || this.items.some(givesRecords)) return
    const excuse = this.excuse ?? new DckitError(NOT_XML, {}, { file: this.settings.file })
    if (excuse instanceof DckitError) throw excuse
    this.notify(excuse)
  }

  private isRecordName(name: string): boolean {
    return RECORD_NAMES.has(name.slice(name.indexOf(':') + 1)) || this.learntNames.has(name)
  }

  private open(element: XmlElement): void {
    if (this.whole !== undefined) return
    const { tag, parent } = element
    if (this.isRecordName(tag.name) || isOtherVerb(element) || isProperty(tag) || isResource(element)) {
      this.whole = element
    } else if (tag.local === 'metadata' && parent !== undefined && readHeader(parent) !== undefined) {
      this.whole = parent
    } else if (parent?.children.length === LONG_LIST) {
      this.readLists(parent)
    }
  }

  private end(element: XmlElement): boolean {
    if (this.whole !== undefined && this.whole !== element) return false
    this.whole = undefined
    const { tag, parent } = element
    const { file } = this.settings
    if (this.lists.has(element)) {
      this.readRest(element)
    } else if (isOaiError(element)) {
      raiseOaiError(element, file, this.notify.bind(this))
      this.answered = true
    } else if (isOtherVerb(element)) {
      this.excuse ??= new DckitError(OTHER_VERB, { verb: tag.local }, element.placeIn(file))
      this.records().leftovers.element(element)
    } else if (isValue(element) && !this.isRecordName(tag.name)) {
      return this.keepLoose(element)
    } else if (this.isRecordName(tag.name) || oaiRecordOf(element) !== undefined || namesItself(element)) {
      // Do not learn the name in METS and similar formats, where one element name wraps many kinds of metadata.
      if (!isInOtherFormat(element)) this.learntNames.add(tag.name)
      this.readRecord(element)
    } else if (parent === undefined) {
      this.readRest(element)
    } else {
      if (tag.local === 'ListRecords' && !saysAnything(element)) {
        this.answered = true
        this.notify({ problem: EMPTY_LIST, place: element.placeIn(file) })
      }
      return isBookkeeping(element) && !holdsValues(parent)
    }
    return true
  }

  /** Collects a value that is not inside a record element. */
  private keepLoose(value: XmlElement): boolean {
    if (value.parent !== undefined) return false
    this.loose ??= new XmlElement({ ...value.tag, attributes: [] }, undefined, value.line, value.column)
    this.loose.append(value)
    return true
  }

  private readRecord(element: XmlElement): void {
    this.meetRecordIn(element.parent)
    this.chunker.flush()
    this.records().readRecord(element)
  }

  private meetRecordIn(parent: XmlElement | undefined): void {
    this.metRecord = true
    this.readLists(parent)
  }

  /** Reads the finished children of an open element and of its ancestors, unless those are records themselves. */
  private readLists(element: XmlElement | undefined): void {
    if (element === undefined) return
    this.readLists(element.parent)
    this.lists.add(element)
    if (!holdsValues(element)) this.readChildren(element)
  }

  private readChildren(list: XmlElement): void {
    if (list.children.length > 0 || !isBlank(list.text)) {
      if (hasValues(list)) this.chunker.flush()
      this.records().readChildren(list, this.allowsBareNames(list))
    }
    list.clear()
  }

  /** Reads a document's root, or the remaining items of a list. */
  private readRest(element: XmlElement): void {
    const isList = this.lists.has(element)
    const place = element.placeIn(this.settings.file)
    if (element.parent === undefined) {
      this.excuse ??=
        isList || saysAnything(element)
          ? new DckitError(NO_DUBLIN_CORE, { found: describeContent(element) }, place)
          : { problem: NO_RECORDS, params: { name: element.tag.name }, place }
    }
    if (isList && !holdsValues(element)) {
      this.records().leftovers.attributes(element, element.tag.attributes)
      return this.readChildren(element)
    }
    if (hasValues(element)) this.chunker.flush()
    this.records().readAny(element, this.allowsBareNames(element))
  }

  /** Elements without a namespace count as values only if no record has been seen, and outside other formats. */
  private allowsBareNames(element: XmlElement): boolean {
    return !this.metRecord && !isInOtherFormat(element)
  }

  private records(): XmlRecordReader {
    if (this.reader === undefined) {
      this.reader = new XmlRecordReader(this.settings, this.supplements)
      this.items.push(this.reader.batch)
    }
    return this.reader
  }
}
