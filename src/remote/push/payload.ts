import { writer } from '../../formats/rdf/ntriples/writer.js'
import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import type { DcRecord } from '../../model/record.js'
import { type Body, bodyOf } from '../../platform/http.js'
import { Spool } from '../../platform/spool.js'
import { KeyTable } from '../../support/key-table.js'
import { BLANK_NODES_TOO_WIDE } from './messages.js'

/** N-Triples is Turtle, and Turtle is the one type that every store takes. */
const TYPE = 'text/turtle; charset=utf-8'
const PART_CHARACTERS = 4 * 1024 * 1024

/** Parts that go in one request. */
interface Span {
  readonly first: number
  bytes: number
  records: number
  hasBlankNodes: boolean
}

export interface Load {
  readonly body: Body
  readonly records: number
  /** A store makes new blank nodes for each request, so such a batch must not be added twice. */
  readonly hasBlankNodes: boolean
}

/** A whole graph, spooled in batches of whole records. No blank node is in two batches. */
export class Payload {
  triples = 0
  private readonly spool = new Spool()
  private readonly spans: Span[] = []
  private readonly firstPartOf = new KeyTable(1)
  private parts = 0
  private open = this.newPart()

  /** @param batchSize the triples after which a batch ends, unless its bytes end it sooner */
  constructor(
    private readonly batchSize: number,
    private readonly notify: Notify,
  ) {}

  get batchCount(): number {
    return this.spans.length
  }

  add(record: DcRecord): void {
    const { open } = this
    for (const { subject, object } of record.statements) {
      if (subject.termType === 'BlankNode') this.mention(subject.value)
      if (object.termType === 'BlankNode') this.mention(object.value)
    }
    open.text += writer.render([record], { format: 'ntriples', prefixes: {} }, this.notify).text.toString()
    open.triples += record.statements.length
    if (!record.auxiliary) open.records++
    if (open.triples >= this.batchSize || open.text.length >= PART_CHARACTERS) this.endPart()
  }

  /** Must also be called after the last record. */
  endPart(): void {
    const { text, triples, records, first, hasBlankNodes } = this.open
    if (text === '') return
    // Virtuoso guesses the type from the content, and takes a batch for a web page if some value holds <html>.
    const bytes = Buffer.from(text.replace(/"[^\n]*"/g, (value) => value.replaceAll('<', '\\u003C')))
    this.spool.add(bytes)
    let span: Span = { first: this.parts++, bytes: bytes.length, records, hasBlankNodes }
    while (span.first > first) {
      const earlier = this.spans.pop()!
      span = {
        ...span,
        first: earlier.first,
        bytes: earlier.bytes + span.bytes,
        records: earlier.records + span.records,
      }
    }
    this.spans.push(span)
    this.triples += triples
    this.open = this.newPart()
  }

  whole(): Body {
    const length = this.spans.reduce((sum, { bytes }) => sum + bytes, 0)
    return { type: TYPE, length, blocks: () => this.spool.blocks() }
  }

  *batches(): Generator<Load> {
    if (this.spans.some(({ bytes }) => bytes > LIMITS.documentBytes)) {
      throw new DckitError(BLANK_NODES_TOO_WIDE, { limit: LIMITS.documentBytes / 2 ** 20 })
    }
    const blocks = this.spool.blocks()
    for (const [index, { first, records, hasBlankNodes }] of this.spans.entries()) {
      const length = (this.spans[index + 1]?.first ?? this.parts) - first
      const parts = Array.from({ length }, () => blocks.next().value as Buffer)
      yield { body: bodyOf(TYPE, parts), records, hasBlankNodes }
    }
  }

  close(): void {
    this.spool.close()
  }

  private mention(label: string): void {
    const earlier = this.firstPartOf.add(label, [this.parts])?.[0] ?? this.parts
    this.open.first = Math.min(this.open.first, earlier)
    this.open.hasBlankNodes = true
  }

  /** `first` is the earliest part with which it shares a blank node. */
  private newPart(): { text: string; triples: number; records: number; first: number; hasBlankNodes: boolean } {
    return { text: '', triples: 0, records: 0, first: this.parts, hasBlankNodes: false }
  }
}
