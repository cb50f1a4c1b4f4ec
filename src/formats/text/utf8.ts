import { Buffer, decodeLongUtf8, isAscii, isUtf8 } from '#platform/buffer'

export const TAB = 0x09
export const LF = 0x0a
export const CR = 0x0d
export const SPACE = 0x20

// Below this length, the call into ICU costs more than it saves.
const TRANSCODE_FROM = 16 * 1024

/** Wraps the same memory in a Buffer. Bytes from another thread arrive as a plain Uint8Array. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** Decodes UTF-8. V8's decoder is slow on non-ASCII text, so longer text is transcoded through UTF-16. */
export function utf8Text(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes)
  if (isAscii(buffer)) return buffer.toString('latin1')
  if (buffer.length < TRANSCODE_FROM || !isUtf8(buffer)) return buffer.toString()
  return decodeLongUtf8(buffer)
}

/** The number of line feeds. */
export function countLines(bytes: Uint8Array): number {
  const buffer = asBuffer(bytes)
  let count = 0
  for (let at = buffer.indexOf(LF); at !== -1; at = buffer.indexOf(LF, at + 1)) count++
  return count
}

/** The length of the well-formed UTF-8 character that starts with a byte above 127, or 0 if there is none. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!
  if (lead < 0xc2 || lead > 0xf4) return 0
  const length = announcedLength(lead)
  const second = bytes[at + 1] ?? 0
  // These ranges shut out overlong forms, surrogates, and code points past U+10FFFF.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  if (second < lowest || second > highest) return 0
  for (let next = 2; next < length; next++) if (!continues(bytes[at + next] ?? 0)) return 0
  return length
}

/** The length of the bytes, excluding an incomplete character at the end. */
export function wholeLength(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    const byte = bytes[at]!
    if (byte >= 0xc0 && at + announcedLength(byte) > bytes.length) return at
    if (!continues(byte)) break
  }
  return bytes.length
}

const announcedLength = (lead: number): number => (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4)

const continues = (byte: number): boolean => (byte & 0xc0) === 0x80

const SLAB_BYTES = 64 * 1024

/** Like `Buffer.from` for many short texts, and faster: it does not measure them, and they share larger buffers. */
export function slabEncoder(): (text: string) => Buffer {
  let slab = Buffer.alloc(0)
  let filled = 0
  return (text) => {
    const most = 3 * text.length
    if (most > SLAB_BYTES / 4) return Buffer.from(text)
    if (filled + most > slab.length) [slab, filled] = [Buffer.allocUnsafeSlow(SLAB_BYTES), 0]
    return slab.subarray(filled, (filled += slab.write(text, filled)))
  }
}
