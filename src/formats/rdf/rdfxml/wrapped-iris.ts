import { detach } from '../../../support/detach.js'

const WRAPPED = /(?:about|resource)\s*=\s*(["'])([^"'<\n]*\n[^"'<]*)\1/g
/** Characters carried over between blocks, so that an attribute up to this long is found across a boundary. */
const OVERLAP = 4096

/**
 * Finds IRIs that are broken across lines, as when copied from print. It scans the raw text, because an XML parser
 * turns the line break into a space, which cannot be told from a space in the IRI.
 */
export class WrappedIris {
  private readonly joined = new Map<string, string>()
  private recent = ''

  /** @param text the next part of the document */
  scan(text: string): void {
    const window = this.recent + text
    for (const [, , written] of window.matchAll(WRAPPED)) {
      const value = written!.replaceAll('&amp;', '&').trim()
      const lines = value.split('\n').map((line) => line.trim())
      // Copies, because a slice would keep its whole block of text alive.
      if (lines.length > 1) this.joined.set(detach(value.replace(/[\n\t]/g, ' ')), lines.join(''))
    }
    this.recent = window.slice(-OVERLAP)
  }

  /** An attribute value with its original line breaks removed. */
  unwrap(value: string): string {
    return this.joined.size === 0 ? value : (this.joined.get(value) ?? value)
  }
}
