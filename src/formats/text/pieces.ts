import { LF, utf8Text } from './utf8.js'

/** V8 allocates larger strings on their own pages, which is many times slower. */
const PIECE_BYTES = 48 * 1024

/**
 * Decodes valid UTF-8 in pieces that are quick to make.
 * @param findEnd where a piece may end, from an offset on; 0 for nowhere. By default, after any character.
 */
export function* textPieces(bytes: Buffer, findEnd = characterStart): Generator<string> {
  for (let start = 0; start < bytes.length;) {
    const end = findEnd(bytes, start + PIECE_BYTES) || bytes.length
    yield utf8Text(bytes.subarray(start, end))
    start = end
  }
}

export const lineEnd = (bytes: Buffer, from: number): number => bytes.indexOf(LF, from) + 1

function characterStart(bytes: Buffer, from: number): number {
  let at = from
  while (at < bytes.length && (bytes[at]! & 0xc0) === 0x80) at++
  return at
}
