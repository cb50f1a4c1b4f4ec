import { Buffer } from '#platform/buffer'
import { iconv } from './code-pages.js'
import { sequenceLength } from './utf8.js'

/** Statistics on the non-ASCII bytes of a block that is not valid UTF-8. */
export interface Census {
  strays: number
  firstStray: number
  /** Whether the block is UTF-8 with some stray bytes, rather than another encoding. */
  mostlyUtf8: boolean
}

export function takeCensus(bytes: Buffer): Census {
  let strays = 0
  let firstStray = -1
  let characters = 0
  let accented = 0
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at]! < 0x80) continue
    const length = sequenceLength(bytes, at)
    if (length === 0) {
      if (strays++ === 0) firstStray = at
      continue
    }
    characters++
    if (bytes[at] === 0xc3) accented++
    at += length - 1
  }
  // Other encodings can form valid UTF-8 by chance, but seldom Western accented letters (lead byte C3).
  return { strays, firstStray, mostlyUtf8: characters > strays || (accented > 0 && accented * 20 >= strays) }
}

/** Keeps what is UTF-8, and reads every other byte as Windows-1252. */
export function mendStrays(bytes: Buffer): Buffer {
  const upperHalf = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index))
  const characters = Array.from(iconv().decode(upperHalf, 'windows-1252'), (character) => Buffer.from(character))
  const mended = Buffer.allocUnsafe(bytes.length * 3)
  let filled = 0
  for (let at = 0; at < bytes.length;) {
    const length = bytes[at]! < 0x80 ? 1 : sequenceLength(bytes, at)
    if (length === 0) for (const byte of characters[bytes[at++]! - 128]!) mended[filled++] = byte
    else for (const end = at + length; at < end;) mended[filled++] = bytes[at++]!
  }
  return Buffer.from(mended.subarray(0, filled))
}
