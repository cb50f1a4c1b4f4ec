import { Buffer } from '#platform/buffer'

/** A copy to keep for long. A value cut from the input would keep its whole block of text alive. */
export function detach(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le')
}
