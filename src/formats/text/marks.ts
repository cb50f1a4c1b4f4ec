import { isUtf8 } from '#platform/buffer'
import { wholeLength } from './utf8.js'

// What the first bytes of a file say about its encoding.

const HEAD_BYTES = 4096

// UTF-32LE must be tested before UTF-16LE, because its mark starts with the same bytes.
const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const

const BINARY_SIGNATURES = ['%PDF-', 'PK\x03\x04', '\xd0\xcf\x11\xe0', '\x89PNG', '\xff\xd8\xff', 'SQLite format 3\0']

export function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 4)
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1]
}

/** Detects UTF-16 or UTF-32 with no byte-order mark, from the positions of the zero bytes in ASCII characters. */
export function wideEncoding(head: Buffer): string | undefined {
  const sample = head.subarray(0, HEAD_BYTES)
  if (sample.length < 4 || !sample.includes(0)) return undefined
  const shares = [0, 0, 0, 0]
  for (const [at, byte] of sample.entries()) if (byte === 0) shares[at % 4]! += 4 / sample.length
  const [first, second, third, fourth] = shares as [number, number, number, number]
  if (Math.min(third, fourth) > 0.9 && first < 0.2) return 'utf-32le'
  if (Math.min(first, second) > 0.9 && fourth < 0.2) return 'utf-32be'
  const even = (first + third) / 2
  const odd = (second + fourth) / 2
  if (Math.max(even, odd) < 0.15) return undefined
  if (odd > even * 8) return 'utf-16le'
  return even > odd * 8 ? 'utf-16be' : undefined
}

/** A few control characters do not make a file binary: RDF literals and harvested abstracts hold them. */
export function looksBinary(head: Buffer): boolean {
  const start = head.toString('latin1', 0, 16)
  if (BINARY_SIGNATURES.some((signature) => start.startsWith(signature))) return true
  const sample = head.subarray(0, HEAD_BYTES)
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length
  const tolerated = isUtf8(sample.subarray(0, wholeLength(sample))) ? 0.3 : 0.03
  return controls > 2 && controls > sample.length * tolerated
}

/** The encoding that an XML declaration or an HTML `meta` element names. */
export function declaredEncoding(head: Buffer, kind: 'xml' | 'html'): string | undefined {
  const start = head.toString('latin1', 0, kind === 'xml' ? HEAD_BYTES : 16 * HEAD_BYTES)
  const xml = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/i.exec(start)?.[1]
  if (kind === 'xml') return xml
  const markup = start.replace(/<!--.*?(?:-->|$)/gs, '')
  return /<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i.exec(markup)?.[1] ?? xml
}
