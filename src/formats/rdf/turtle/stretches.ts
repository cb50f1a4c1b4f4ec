import { Buffer } from '#platform/buffer'
import { joinBlocks } from '../../blocks.js'
import { CHUNK_BYTES } from '../../format.js'
import { CR, LF, SPACE, TAB } from '../../text/utf8.js'

/** Whole lines of Turtle. */
export interface Stretch {
  readonly bytes: Buffer
  /** Whether it ends between two records, so that no statement of the one can belong to the other. */
  readonly endsRecord: boolean
  /** What reading it would add to the counts. Absent if it has a directive, or anything else that needs reading. */
  readonly adds?: { readonly lines: number; readonly anonymousNodes: number }
}

type Cut = Omit<Stretch, 'bytes'> & { readonly end: number }

/** With no line that ends a sentence in this many bytes, the rest of the file is not cut. */
const LONGEST_STRETCH = 4 * CHUNK_BYTES

const [QUOTE, HASH, APOSTROPHE, OPEN_LIST, STOP, COLON, LESS, GREATER, AT, OPEN_NODE, BACKSLASH, UNDERSCORE] = [
  0x22, 0x23, 0x27, 0x28, 0x2e, 0x3a, 0x3c, 0x3e, 0x40, 0x5b, 0x5c, 0x5f,
]
const MARKS = tableOf([LF, CR, QUOTE, HASH, APOSTROPHE, OPEN_LIST, STOP, LESS, OPEN_NODE, BACKSLASH, UNDERSCORE])
const MARKS_IN_STRING = tableOf([LF, CR, QUOTE, APOSTROPHE, BACKSLASH])
const MARKS_IN_IRI = tableOf([GREATER])
const LINE_ENDS = tableOf([LF, CR])
const KEYWORD = /^(?:prefix|base|version)(?![\w:-])/i

/** Cuts Turtle between sentences without parsing it. Past a syntax error the cuts mean nothing, but reading ends there. */
export async function* stretches(blocks: AsyncIterable<Buffer>): AsyncGenerator<Stretch> {
  let held: Buffer = Buffer.alloc(0)
  let cuts = true
  for await (const block of blocks) {
    const bytes = joinBlocks([held, block])
    const cut: Cut | undefined = cuts && bytes.length >= CHUNK_BYTES / 2 ? new Skimmer(bytes).lastCut() : undefined
    cuts &&= cut !== undefined || bytes.length < LONGEST_STRETCH
    const { end, ...found } = cut ?? { end: cuts ? 0 : bytes.length, endsRecord: false }
    held = bytes.subarray(end)
    if (end > 0) yield { bytes: bytes.subarray(0, end), ...found }
  }
  yield { bytes: held, endsRecord: false }
}

function tableOf(marks: readonly number[]): Uint8Array {
  return new Uint8Array(256).map((_, byte) => Number(marks.includes(byte)))
}

/** The offset of the next byte that a table marks, or the length. */
function nextOf(table: Uint8Array, bytes: Uint8Array, from: number): number {
  const { length } = bytes
  let at = from
  while (at < length && table[bytes[at]!] === 0) at++
  return at
}

/** Follows only strings, IRIs, comments, brackets and blank node labels. */
class Skimmer {
  private lines = 0
  private anonymousNodes = 0
  private isCountable = true
  /** The last subject that was not a labelled blank node, as written. */
  private subject = ''
  /** The labels that have been values since then, and whether any other label has been a subject. */
  private readonly mentioned = new Set<string>()
  private hasOrphans = false

  /** @param bytes from the start of a sentence */
  constructor(private readonly bytes: Buffer) {}

  /** The last cut between records or, if there is none, between sentences. */
  lastCut(): Cut | undefined {
    const { bytes } = this
    const { length } = bytes
    let cut: Cut | undefined
    this.startSentence(this.nextToken(0))
    for (let at = 0; (at = nextOf(MARKS, bytes, at)) < length; at++) {
      const byte = bytes[at]!
      if (byte === QUOTE || byte === APOSTROPHE) at = this.endOfString(at, byte)
      else if (byte === LF) this.lines++
      else if (byte === LESS) at = nextOf(MARKS_IN_IRI, bytes, at)
      else if (byte === STOP) cut = this.afterStop(at + 1, cut)
      else if (byte === OPEN_NODE) this.anonymousNodes++
      else if (byte === HASH) at = nextOf(LINE_ENDS, bytes, at) - 1
      else if (byte === BACKSLASH) at++
      else if (byte === UNDERSCORE) this.noteLabel(at)
      // A list's cells are not counted, nor is a carriage return that ends a line by itself.
      else if (byte === OPEN_LIST || bytes[at + 1] !== LF) this.isCountable = false
    }
    return cut
  }

  private afterStop(after: number, best: Cut | undefined): Cut | undefined {
    const { bytes } = this
    const next = this.nextToken(after)
    if (next === after) {
      // The stop is in a name or a number, unless a directive follows it at once.
      if (this.isDirective(next)) this.isCountable = false
      return best
    }
    let feed = after
    while (bytes[feed] === SPACE || bytes[feed] === TAB || bytes[feed] === CR) feed++
    const { lines, anonymousNodes } = this
    const adds = this.isCountable && !this.hasLoneCr(after, feed) ? { lines: lines + 1, anonymousNodes } : undefined
    const endsRecord = this.startSentence(next)
    return bytes[feed] === LF && (endsRecord || !best?.endsRecord) ? { end: feed + 1, endsRecord, adds } : best
  }

  /** Returns whether the sentence starts a record. */
  private startSentence(at: number): boolean {
    const { bytes, mentioned } = this
    const subject = this.wordAt(at)
    if (at + subject.length >= bytes.length) return false
    if (this.isDirective(at)) return (this.isCountable = false)
    if (bytes[at] === UNDERSCORE) this.hasOrphans ||= !mentioned.has(subject)
    if (bytes[at] === UNDERSCORE || bytes[at] === OPEN_LIST) return false
    if (bytes[at] === OPEN_NODE) return mentioned.size === 0 && !this.hasOrphans
    const startsRecord = subject !== this.subject && !this.hasOrphans
    if (subject !== this.subject && mentioned.size > 0) mentioned.clear()
    this.subject = subject
    this.hasOrphans = false
    return startsRecord
  }

  private noteLabel(at: number): void {
    if (this.bytes[at + 1] === COLON) this.mentioned.add(/^[^,;\])]*[^,;\]).]/.exec(this.wordAt(at))![0])
  }

  private isDirective(at: number): boolean {
    const first = this.bytes[at]!
    return first === AT || ('pbv'.includes(String.fromCharCode(first | SPACE)) && KEYWORD.test(this.wordAt(at, 8)))
  }

  private hasLoneCr(start: number, feed: number): boolean {
    for (let at = start; at < feed - 1; at++) if (this.bytes[at] === CR) return true
    return false
  }

  private wordAt(start: number, longest = 2048): string {
    const { bytes } = this
    const last = Math.min(bytes.length, start + longest)
    let end = start
    while (end < last && bytes[end]! > SPACE) end++
    return bytes.toString('latin1', start, end)
  }

  private nextToken(from: number): number {
    const { bytes } = this
    let at = from
    while (at < bytes.length && (bytes[at]! <= SPACE || bytes[at] === HASH)) {
      at = bytes[at] === HASH ? nextOf(LINE_ENDS, bytes, at) : at + 1
    }
    return at
  }

  /** Where the last quotation mark of a string is. */
  private endOfString(start: number, quote: number): number {
    const { bytes } = this
    const { length } = bytes
    const isLong = bytes[start + 1] === quote && bytes[start + 2] === quote
    for (let at = start + (isLong ? 3 : 1); (at = nextOf(MARKS_IN_STRING, bytes, at)) < length; at++) {
      const byte = bytes[at]!
      if (byte === quote) {
        if (!isLong) return at
        if (bytes[at + 1] === quote && bytes[at + 2] === quote) return at + 2
      } else if (byte === BACKSLASH) at++
      else if (byte === LF) this.lines++
      else if (byte === CR && bytes[at + 1] !== LF) this.isCountable = false
    }
    return length
  }
}
