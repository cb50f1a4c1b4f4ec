import { Buffer } from '#platform/buffer'

/** Copies a string for long-term use. In V8, a slice keeps the whole string that it was cut from alive. */
export function detach(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le')
}
