import { Buffer, isAscii, isUtf8 } from '#platform/buffer'
import { DckitError } from '../../model/error.js'
import type { Problem } from '../../model/problem.js'
import type { Params } from '../../support/message.js'
import { type CodePage, isUtf8Name, openCodePage } from './code-pages.js'
import { guessEncoding } from './guess.js'
import { declaredEncoding, looksBinary, markedEncoding, wideEncoding } from './marks.js'
import * as messages from './messages.js'
import { mendStrays, takeCensus } from './mixed.js'

/** Reports a problem that lies `before` bytes into the output of the current block. */
export type Warn = (problem: Problem, params: Params, before: Buffer) => void

/**
 * Converts a file's blocks to UTF-8. Unless a byte-order mark or the user sets the encoding, it is chosen at the first
 * block with non-ASCII bytes, since ASCII is the same in nearly every encoding.
 */
export class Transcoder {
  private codePage: CodePage | undefined
  private knownUtf8 = false
  private declared: string | undefined
  private guessedWestern = false

  constructor(
    head: Buffer,
    { file, encoding, declaration }: { file: string; encoding?: string; declaration?: 'xml' | 'html' },
    private readonly warn: Warn,
  ) {
    if (encoding !== undefined && !isUtf8Name(encoding) && openCodePage(encoding) === undefined) {
      throw new DckitError(messages.UNKNOWN_ENCODING, { encoding })
    }
    const settled = markedEncoding(head) ?? encoding ?? wideEncoding(head)
    if (settled !== undefined) {
      this.knownUtf8 = isUtf8Name(settled)
      this.codePage = this.knownUtf8 ? undefined : openCodePage(settled)
      return
    }
    if (looksBinary(head)) throw new DckitError(messages.BINARY_FILE, {}, { file })
    const declared = declaration && declaredEncoding(head, declaration)
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    if (declared !== undefined && !/^(?:utf|ucs|unicode)/i.test(declared)) this.declared = declared
    // ISO 2022 encodes other scripts with ASCII bytes, so do not wait for a non-ASCII block.
    if (/^iso-2022/i.test(declared ?? '')) this.codePage = openCodePage(declared!)
  }

  /** @param block must not end inside a UTF-8 character, unless the file does */
  write(block: Buffer): Buffer {
    if (this.codePage !== undefined) {
      if (!this.guessedWestern || !takeCensus(block).mostlyUtf8) return this.encode(this.codePage.write(block))
      return this.mend(block)
    }
    if (this.knownUtf8) return isUtf8(block) ? block : this.mend(block)
    return isAscii(block) ? block : this.choose(block)
  }

  end(): Buffer {
    return this.encode(this.codePage?.end() ?? '')
  }

  private choose(block: Buffer): Buffer {
    const census = isUtf8(block) ? undefined : takeCensus(block)
    const { declared } = this
    this.codePage = census === undefined || declared === undefined ? undefined : openCodePage(declared)
    if (this.codePage !== undefined) return this.write(block)
    if (census === undefined || census.mostlyUtf8) {
      if (declared !== undefined) this.warn(messages.WRONG_DECLARATION, { declared }, Buffer.alloc(0))
      this.knownUtf8 = true
      return this.write(block)
    }
    const encoding = guessEncoding(block)
    this.codePage = openCodePage(encoding)!
    this.guessedWestern = encoding === 'windows-1252'
    const text = this.codePage.write(block)
    const first = Math.max(text.search(/\P{ASCII}/u), 0)
    this.warn(messages.GUESSED_ENCODING, { encoding, sample: wordsAround(text, first) }, block.subarray(0, first))
    return this.encode(text)
  }

  private mend(block: Buffer): Buffer {
    const { strays, firstStray } = takeCensus(block)
    if (strays > 0) this.warn(messages.STRAY_BYTES, { count: strays }, block.subarray(0, firstStray))
    return mendStrays(block)
  }

  private encode(text: string): Buffer {
    const [before, ...after] = text.split('\ufffd')
    const encoding = this.codePage?.name ?? ''
    // In UTF-16 and UTF-32, a replacement character was most likely in the file already.
    if (after.length > 0 && !/^utf/i.test(encoding)) {
      this.warn(messages.UNDECODABLE_BYTES, { encoding, count: after.length }, Buffer.from(before!))
    }
    return Buffer.from(text)
  }
}

function wordsAround(text: string, at: number): string {
  const before = /[\p{L} ]*$/u.exec(text.slice(Math.max(0, at - 20), at))![0]
  return (before + /^[^\p{Cc},;"<]*/u.exec(text.slice(at, at + 20))![0]).trim()
}
