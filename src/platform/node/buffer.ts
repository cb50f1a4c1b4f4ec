import { transcode } from 'node:buffer'

export { Buffer, isAscii, isUtf8 } from 'node:buffer'

/** Well-formed UTF-8 as a string. By way of UTF-16, a long text with accents is decoded faster than V8 does it. */
export function decodeLongUtf8(bytes: Uint8Array): string {
  return transcode(bytes, 'utf8', 'utf16le').toString('utf16le')
}
