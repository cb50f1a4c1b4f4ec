import { SaxesParser } from 'saxes'
import { DckitError } from '../../../model/error.js'
import { LIMITS } from '../../../model/limits.js'
import { VALUE_TOO_LONG } from '../../../records/messages.js'
import { decode } from '../../text/decode.js'
import { utf8Text } from '../../text/utf8.js'
import type { Archive } from './archive.js'
import type { Attributes, Handlers } from './handlers.js'
import { readPlainElements } from './plain-elements.js'

/** Parses one part, and pauses after each block so that the caller can hand on what it has collected. */
export async function* parseInSteps(archive: Archive, part: string, handlers: Handlers): AsyncGenerator<void> {
  const { file } = archive
  const parser = new SaxesParser({ position: false, xmlns: false })
  let text = ''
  let depth = 0
  let sinceTag = 0
  let isAfterTag = false
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) throw archive.broken(part)
    text = ''
    sinceTag = 0
    isAfterTag = true
    handlers.open?.(withoutPrefix(name), attributes)
  })
  parser.on('closetag', ({ name }) => {
    isAfterTag = --depth > 0
    handlers.close?.(withoutPrefix(name), text)
    text = ''
  })
  parser.on('text', (more) => (text += more))
  parser.on('cdata', (more) => (text += more))
  parser.on('error', (error) => {
    throw archive.broken(`${part}: ${error.message}`)
  })
  /** The fast path and saxes take turns, a tag at a time. */
  function write(piece: string): void {
    for (let at = 0; at < piece.length;) {
      const start = isAfterTag ? readPlainElements(piece, at, handlers) : at
      if (start > at) sinceTag = 0
      if (start === piece.length) return
      isAfterTag = false
      parser.write(piece.slice(start, (at = piece.indexOf('>', start) + 1 || piece.length)))
    }
  }
  for await (const block of decode({ name: file, blocks: () => archive.read(part) }, { file }, () => {})) {
    sinceTag += block.length
    if (sinceTag > LIMITS.recordBytes) throw new DckitError(VALUE_TOO_LONG, { limit: LIMITS.valueLength }, { file })
    write(utf8Text(block))
    yield
  }
  parser.close()
}

export async function parsePart(archive: Archive, part: string, handlers: Handlers): Promise<void> {
  const steps = parseInSteps(archive, part, handlers)
  while (!(await steps.next()).done);
}

/** The `r:id` of an element, whatever prefix the file gives it. */
export function relationshipId(attributes: Attributes): string {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? ''
}

/** Collects the text of a string item: its runs joined, without the phonetic guides of Japanese. */
export class RichText {
  private text = ''
  private phonetic = false

  open(name: string): void {
    if (name === 'rPh') this.phonetic = true
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.phonetic = false
    else if (name === 't' && !this.phonetic) this.text += text
  }

  take(): string {
    const { text } = this
    this.text = ''
    return cellString(text)
  }
}

/** Undoes the `_x000D_` escapes of a workbook's strings. Line ends become LF, as in any other input. */
export function cellString(stored: string): string {
  const text = stored.includes('_x') ? stored.replace(/_x([0-9A-Fa-f]{4})_/g, fromCode) : stored
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

const fromCode = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16))

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1)
