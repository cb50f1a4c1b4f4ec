import { Buffer } from '#platform/buffer'
import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Source } from '../format.js'
import { DOCUMENT_TOO_LARGE } from './messages.js'
import { Transcoder, type Warn } from './transcoder.js'
import { countLines, CR, LF, utf8Text, wholeLength } from './utf8.js'

export interface DecodeOptions {
  /** The kind of declaration that may name the encoding. */
  declaration?: 'xml' | 'html'
  keepLineEnds?: boolean
}

type DecodeSettings = Pick<ReadSettings, 'file' | 'encoding'>

const NOTHING: Buffer = Buffer.alloc(0)

/**
 * A source as valid UTF-8 without a byte-order mark, in blocks that end on a character boundary. CRLF and CR become LF.
 * A block that needs no change is passed on as it is.
 */
export async function* decode(
  source: Source,
  { file, encoding }: DecodeSettings,
  notify: Notify,
  { declaration, keepLineEnds = false }: DecodeOptions = {},
): AsyncGenerator<Buffer> {
  let line = 1
  let atStart = true
  let afterCr = false
  const warn: Warn = (problem, params, before) => {
    const place = { file, line: line + countLines(withLineFeeds(afterCr ? withoutLeadingLf(before) : before)) }
    notify({ problem, params, place, once: file })
  }
  const tidy = (utf8: Buffer): Buffer => {
    if (utf8.length === 0) return utf8
    let bytes = atStart ? withoutMarks(utf8) : utf8
    if (!keepLineEnds) bytes = withLineFeeds(afterCr ? withoutLeadingLf(bytes) : bytes)
    atStart = false
    afterCr = !keepLineEnds && utf8.at(-1) === CR
    line += countLines(bytes)
    return bytes
  }

  let transcoder: Transcoder | undefined
  for await (const block of wholeCharacters(source.blocks())) {
    transcoder ??= new Transcoder(block, { file, encoding, declaration }, warn)
    const bytes = tidy(transcoder.write(block))
    if (bytes.length > 0) yield bytes
  }
  const rest = tidy(transcoder?.end() ?? NOTHING)
  if (rest.length > 0) yield rest
}

/** The text of a document that cannot be read piece by piece. */
export async function decodeWhole(
  source: Source,
  settings: DecodeSettings,
  notify: Notify,
  options?: DecodeOptions,
): Promise<string> {
  const blocks: Buffer[] = []
  let size = 0
  for await (const block of decode(source, settings, notify, options)) {
    size += block.length
    if (Math.max(size, source.size ?? 0) > LIMITS.documentBytes) {
      throw new DckitError(DOCUMENT_TOO_LARGE, { limit: LIMITS.documentBytes / 2 ** 20 }, { file: settings.file })
    }
    blocks.push(block)
  }
  return utf8Text(blocks.length === 1 ? blocks[0]! : Buffer.concat(blocks))
}

/** Moves a UTF-8 character that a block cuts in two into the next block. */
async function* wholeCharacters(blocks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held = NOTHING
  for await (const next of blocks) {
    const block = held.length === 0 ? next : Buffer.concat([held, next])
    const length = wholeLength(block)
    held = Buffer.from(block.subarray(length))
    if (length > 0) yield block.subarray(0, length)
  }
  if (held.length > 0) yield held
}

/** Strips byte-order marks. A file saved by two programs in turn may have two. */
function withoutMarks(bytes: Buffer): Buffer {
  let start = 0
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3
  return bytes.subarray(start)
}

const withoutLeadingLf = (bytes: Buffer): Buffer => (bytes[0] === LF ? bytes.subarray(1) : bytes)

function withLineFeeds(bytes: Buffer): Buffer {
  let at = bytes.indexOf(CR)
  if (at === -1) return bytes
  const result = Buffer.allocUnsafeSlow(bytes.length)
  result.set(bytes)
  let filled = at
  while (at < bytes.length) {
    result[filled++] = LF
    const start = bytes[at + 1] === LF ? at + 2 : at + 1
    at = bytes.indexOf(CR, start)
    if (at === -1) at = bytes.length
    result.copyWithin(filled, start, at)
    filled += at - start
  }
  return result.subarray(0, filled)
}
