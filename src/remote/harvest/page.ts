import { memorySource } from '../../formats/source.js'
import { decodeWhole } from '../../formats/text/decode.js'
import type { XmlElement } from '../../formats/xml/element.js'
import { escapeText } from '../../formats/xml/escape.js'
import { XmlParser } from '../../formats/xml/parser.js'
import { DckitError } from '../../model/error.js'
import { RetryableError } from '../http/client.js'
import { CUT_OFF } from '../http/messages.js'

const PREFIX = String.raw`(?:[\w.-]+:)?`
const ROOT = new RegExp(String.raw`<(${PREFIX})OAI-PMH[\s>]`)
const RECORD_START = new RegExp(String.raw`<(${PREFIX}record)[\s>]`)
const HEADER = new RegExp(String.raw`<${PREFIX}header[\s>]`, 'g')
const IDENTIFIER = new RegExp(String.raw`<${PREFIX}header[\s>].*?<${PREFIX}identifier[^>]*>(.*?)</`, 'gs')
const REQUEST = new RegExp(String.raw`<(${PREFIX}request)\b(?:[^>]*/>|.*?</\1\s*>)`, 's')
const LIST = new RegExp(String.raw`<(${PREFIX})ListRecords[\s>]`)
const BARE_AMPERSAND = /(<!\[CDATA\[.*?\]\]>)|&(?!#?\w+;)/gs

/** One answer of a repository. */
export interface Page {
  /** The XML document, without any stray output that server scripts printed around it. */
  readonly bytes: Buffer
  /** The root element, without the records. */
  readonly envelope: XmlElement
  /** The unparsed records, decoded as one character per byte. */
  readonly records: string
  /** The number of records, including deleted ones. */
  readonly count: number
}

/**
 * Parses only the envelope, so that a malformed record does not stop the harvest. @returns undefined if the response is
 * not OAI-PMH at all
 */
export async function readPage(answer: Buffer, file: string): Promise<Page | undefined> {
  const whole = answer.toString('latin1')
  const root = ROOT.exec(whole)
  if (root === null) return undefined
  const end = endOfLast(whole, `</${root[1]}OAI-PMH`)
  if (end < root.index) throw new RetryableError(CUT_OFF)
  const prolog = /<\?xml\s[^>]*>|<!DOCTYPE\s+\S*OAI-PMH.*/gs
  const text =
    (whole.slice(0, root.index).match(prolog) ?? []).map((part) => `${part}\n`).join('') + whole.slice(root.index, end)

  const first = RECORD_START.exec(text)
  const start = first?.index ?? text.length
  const stop = first === null ? start : Math.max(start, endOfLast(text, `</${first[1]}`))
  // Servers forget to escape the token and the request that they echo.
  const [before, after] = [text.slice(0, start), text.slice(stop)].map((part) =>
    part.replace(BARE_AMPERSAND, (_, section?: string) => section ?? '&amp;'),
  )
  const records = text.slice(start, stop)
  return {
    bytes: Buffer.from(`${before}${records}${after}`, 'latin1'),
    envelope: await parse(Buffer.from(`${before}${after}`, 'latin1'), file),
    records,
    count: records.match(HEADER)?.length ?? 0,
  }
}

/** The OAI identifiers in a page. */
export const identifiersIn = (page: Buffer): string[] =>
  Array.from(page.toString('latin1').matchAll(IDENTIFIER), (match) => match[1]!.trim())

/** Puts an address in the page's `request`, where many servers give `localhost` or a former address. */
export function signed(page: Buffer, address: string): Buffer {
  const text = page.toString('latin1')
  const list = LIST.exec(text)
  if (list === null) return page
  const head = text.slice(0, list.index).replace(REQUEST, (old) => old.replace(/[^\n]/g, ''))
  const request = `<${list[1]}request>${escapeText(address)}</${list[1]}request>`
  return Buffer.concat([Buffer.from(head + request, 'latin1'), page.subarray(list.index)])
}

/** The end offset of the last tag that starts with `tagStart`; 0 if there is none. */
function endOfLast(text: string, tagStart: string): number {
  const at = text.lastIndexOf(tagStart)
  return at === -1 ? 0 : text.indexOf('>', at) + 1
}

async function parse(bytes: Buffer, file: string): Promise<XmlElement> {
  // Warnings are left to the reader of the records, which sees the same text.
  const notify = (): void => {}
  let last: XmlElement | undefined
  const parser = new XmlParser({ close: (element) => void (last = element) }, { file, notify })
  try {
    parser.write(await decodeWhole(memorySource(file, bytes), { file }, notify, { declaration: 'xml' }))
    parser.close()
  } catch (error) {
    // A server that fails in the middle of a record often goes on to close the document.
    throw error instanceof DckitError ? new RetryableError(CUT_OFF) : error
  }
  return last!
}
