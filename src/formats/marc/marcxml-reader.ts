import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../model/record.js'
import { asViolation } from '../findings.js'
import type { Chunk, Reader, Source } from '../format.js'
import { decode } from '../text/decode.js'
import { type ChunkedElements, Chunker, type Surroundings } from '../xml/chunker.js'
import type { XmlElement } from '../xml/element.js'
import { isOaiError, raiseOaiError } from '../xml/oai.js'
import { parseChunk } from '../xml/parse-chunk.js'
import { XmlParser } from '../xml/parser.js'
import { Converter } from './converter.js'
import { loadCrosswalk } from './crosswalk-file.js'
import type { CrosswalkRow } from './crosswalk.js'
import { isMarcRecord, readElement } from './marcxml.js'
import { NOT_MARCXML } from './messages.js'

interface State extends ChunkedElements {
  /** The position of the first record in its file. */
  readonly first: number
  readonly crosswalk: readonly CrosswalkRow[] | undefined
}

/** Root elements for which having no records is not an error. */
const LISTS = new Set(['collection', 'OAI-PMH', 'searchRetrieveResponse'])

const isRecordName = (name: string): boolean => /(?:^|:)record$/.test(name)

export const reader: Reader<State> = { read, parse }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch | Chunk<State>> {
  const document = new Document(settings, await loadCrosswalk(settings.crosswalk))
  try {
    for await (const block of decode(source, settings, document.notify, { declaration: 'xml' })) {
      document.chunker.write(block)
      yield* document.drain()
    }
    document.close()
  } finally {
    // Yield the records read so far, even after an error.
    yield* document.drain()
  }
}

function parse(chunk: Chunk<State>, settings: ReadSettings): Batch {
  const batch = emptyBatch()
  const converter = new Converter(chunk.state.crosswalk, settings, batch)
  let record = chunk.state.first
  for (const element of parseChunk(chunk, settings.file, (diagnostic) => batch.diagnostics.push(diagnostic))) {
    if (element instanceof DckitError) batch.diagnostics.push(asViolation(element, { record }))
    else readElement(element, settings.file, record, converter, batch)
    record++
  }
  return batch
}

/** Reads what is around the records, and those records that cannot be cut out. */
class Document implements Surroundings {
  readonly parser: XmlParser
  readonly chunker: Chunker
  readonly notify: Notify = (diagnostic) => this.open().batch.diagnostics.push(diagnostic)
  private readonly items: (Batch | Chunk<State>)[] = []
  private current: { batch: Batch; converter: Converter } | undefined
  private records = 0
  private isList = false

  constructor(
    private readonly settings: ReadSettings,
    private readonly crosswalk: readonly CrosswalkRow[] | undefined,
  ) {
    this.parser = new XmlParser({ close: (element) => this.end(element) }, { file: settings.file, notify: this.notify })
    this.chunker = new Chunker(this, settings.file)
  }

  chunks(name: string): boolean {
    // A document with entities is parsed in one piece, because the expansion limit applies to all of it.
    return isRecordName(name) && !this.parser.declaresEntities
  }

  take({ bytes, state }: Chunk<ChunkedElements>): void {
    this.items.push({ bytes, state: { ...state, first: this.records + 1, crosswalk: this.crosswalk } })
    this.records += state.spans.length
    this.current = undefined
  }

  drain(): (Batch | Chunk<State>)[] {
    this.chunker.flush()
    this.current = undefined
    return this.items.splice(0)
  }

  close(): void {
    this.chunker.close()
    if (this.records === 0 && !this.isList) throw new DckitError(NOT_MARCXML, {}, { file: this.settings.file })
  }

  private end(element: XmlElement): boolean {
    const { file } = this.settings
    this.isList ||= LISTS.has(element.tag.local)
    if (isOaiError(element)) raiseOaiError(element, file, this.notify)
    if (!isRecordName(element.tag.name) && !isMarcRecord(element)) return false
    for (let outer = element.parent; outer; outer = outer.parent) if (isRecordName(outer.tag.name)) return false
    this.chunker.flush()
    const { batch, converter } = this.open()
    readElement(element, file, ++this.records, converter, batch)
    return true
  }

  private open(): { batch: Batch; converter: Converter } {
    if (this.current === undefined) {
      const batch = emptyBatch()
      this.current = { batch, converter: new Converter(this.crosswalk, this.settings, batch) }
      this.items.push(batch)
    }
    return this.current
  }
}
