import { Buffer, isUtf8 } from '#platform/buffer'

/** Windows-1252 from 0x80 to 0x9F. Latin-1 has control characters there. */
export const HIGH_BYTES = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Recovers UTF-8 text that was misread as Windows-1252; undefined if the text cannot have arisen that way. */
export function ungarble(text: string): string | undefined {
  const bytes = Array.from(text, (character) => {
    const high = HIGH_BYTES.indexOf(character)
    return high === -1 ? character.charCodeAt(0) : 0x80 + high
  })
  const buffer = Buffer.from(bytes)
  return bytes.every((byte) => byte <= 0xff) && isUtf8(buffer) ? buffer.toString() : undefined
}
