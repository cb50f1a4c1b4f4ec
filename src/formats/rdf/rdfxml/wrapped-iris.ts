import { detach } from '../../../support/detach.js'

const WRAPPED = /(?:about|resource)\s*=\s*(["'])([^"'<\n]*\n[^"'<]*)\1/g
/** An attribute that two blocks share is found if it is no longer than this. */
const OVERLAP = 4096

/**
 * Notes the addresses that run over a line end, as they do when copied from a printed page. An XML parser turns the
 * line end into a space, and then it cannot be told from a space that belongs to the address.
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

  /** An attribute's value without the line ends that it held. */
  unwrap(value: string): string {
    return this.joined.size === 0 ? value : (this.joined.get(value) ?? value)
  }
}
