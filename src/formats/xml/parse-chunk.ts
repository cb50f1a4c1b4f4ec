import { decodeLongUtf8, isAscii } from '#platform/buffer'
import type { Notify } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import type { Chunk } from '../format.js'
import { asBuffer } from '../text/utf8.js'
import type { ChunkedElements } from './chunker.js'
import type { Position, XmlElement } from './element.js'
import { TagMemory } from './known-tags.js'
import { type XmlOptions, XmlParser } from './parser.js'
import { parsePlain } from './plain-parser.js'

/** The tag cache is kept between chunks, which mostly repeat the same tags. It does not affect results. */
let memory = new TagMemory()

/** Parses the elements of a chunk. Yields an error in place of each one that is not well-formed. */
export function* parseChunk(
  chunk: Chunk<ChunkedElements>,
  file: string,
  notify: Notify,
): Generator<XmlElement | DckitError> {
  const bytes = asBuffer(chunk.bytes)
  const { spans, scopes } = chunk.state
  if (memory.full) memory = new TagMemory()
  const tagsByScope = scopes.map((scope) => memory.tagsIn(scope))
  for (const [start, end, line, column, index] of spans) {
    const text = textOf(bytes.subarray(start, end))
    const tags = tagsByScope[index]
    const plain = tags && parsePlain(text, tags, { line, column })
    yield plain ?? parseElement(text, { file, notify, scope: scopes[index]! }, { line, column })
  }
}

/** Parses one element with the full parser. */
export function parseElement(text: string, options: XmlOptions, start: Position): XmlElement | DckitError {
  let outermost: XmlElement | undefined
  const parser = new XmlParser({ open: (element) => (outermost ??= element) }, options)
  try {
    parser.moveTo(start)
    parser.write(text)
    parser.close()
  } catch (error) {
    if (error instanceof DckitError) return error
    throw error
  }
  return outermost!
}

/** Chunks are known to be valid UTF-8, so transcoding through UTF-16 is faster even for one record. */
function textOf(bytes: Buffer): string {
  return isAscii(bytes) ? bytes.toString('latin1') : decodeLongUtf8(bytes)
}
