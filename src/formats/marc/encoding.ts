import { Buffer, isAscii, isUtf8 } from '#platform/buffer'
import { DckitError } from '../../model/error.js'
import type { Problem } from '../../model/problem.js'
import type { Params } from '../../support/message.js'
import { isUtf8Name, openCodePage } from '../text/code-pages.js'
import { STRAY_BYTES, UNDECODABLE_BYTES, UNKNOWN_ENCODING } from '../text/messages.js'
import { mendStrays, takeCensus } from '../text/mixed.js'
import { decodeMarc8 } from './marc8.js'
import { OTHER_ENCODING } from './messages.js'

const MARC8 = 'MARC-8'
const UTF8 = 'UTF-8'
const WESTERN = 'windows-1252'

// MARC-8 puts an accent before its letter, using the bytes of Latin-1's á, â, ã... This matches them read as Latin-1.
const SIGNS_OF_MARC8 =
  // eslint-disable-next-line no-control-regex -- an escape sequence
  /[áâè][aeiouAEIOU]|[ãå][aeiu]|ä[aoN]|än[ao]|[âðé][czCSZ]|ë.{1,2}ì|[lL]¨[lL]|ò[dhstzHST]|\x1b[$()bgps]/g
const SIGNS_OF_LATIN1 =
  /[\x80-\x87\x90-\x9f»¾¿É-ßüýÿ]|[à-þ][^A-Za-z\xa1-\xfe]|[óíú][a-z]|ñ[ao]|ç[aoã]|[àáâêô][bdfklmprtv]|á[cgns]|é[bmpv]|è[b-dglmnqrsv]/g

const isMarc8Name = (name: string): boolean => /^(?:marc[-_ ]?8|ansel)$/i.test(name)

export function checkEncoding(encoding: string | undefined): void {
  if (encoding === undefined || isMarc8Name(encoding) || isUtf8Name(encoding) || openCodePage(encoding)) return
  throw new DckitError(UNKNOWN_ENCODING, { encoding })
}

type Warn = (problem: Problem, params: Params, once: string) => void

/** Finds the encoding of each record from its bytes, since leaders are often wrong and files often mixed. */
export class MarcDecoder {
  private neighboursLeanToMarc8: boolean | undefined

  /** @param neighbours the records that are read together */
  constructor(
    private readonly neighbours: readonly Buffer[],
    private readonly given: string | undefined,
  ) {}

  decode(data: Buffer, saysUnicode: boolean, warn: Warn): string {
    const declared = saysUnicode ? UTF8 : MARC8
    const encoding = this.given ?? this.detect(data, declared)
    if (this.given === undefined && encoding !== declared) {
      warn(OTHER_ENCODING, { declared, encoding, count: 1 }, `${declared} ${encoding}`)
    }
    if (isUtf8Name(encoding)) {
      if (isUtf8(data)) return data.toString()
      warn(STRAY_BYTES, { count: takeCensus(data).strays }, '')
      return mendStrays(data).toString()
    }
    const text = isMarc8Name(encoding) ? decodeMarc8(data) : openCodePage(encoding)!.write(data)
    if (text.includes('\ufffd')) warn(UNDECODABLE_BYTES, { encoding, count: text.split('\ufffd').length - 1 }, encoding)
    return text
  }

  private detect(data: Buffer, declared: string): string {
    if (isAscii(data)) return data.includes(0x1b) && signs(data).marc8 > 0 ? MARC8 : declared
    if (isUtf8(data) || takeCensus(data).mostlyUtf8) return UTF8
    // Use the encoding of the neighbouring records, unless all the evidence in this record contradicts it.
    const { marc8, latin1 } = signs(data)
    if ((marc8 === 0) !== (latin1 === 0) && Math.max(marc8, latin1) > 1) return marc8 > 0 ? MARC8 : WESTERN
    this.neighboursLeanToMarc8 ??= leansToMarc8(this.neighbours, declared)
    return this.neighboursLeanToMarc8 ? MARC8 : WESTERN
  }
}

function signs(bytes: Buffer): { marc8: number; latin1: number } {
  const text = bytes.toString('latin1')
  return { marc8: text.match(SIGNS_OF_MARC8)?.length ?? 0, latin1: text.match(SIGNS_OF_LATIN1)?.length ?? 0 }
}

function leansToMarc8(records: readonly Buffer[], declared: string): boolean {
  const { marc8, latin1 } = signs(Buffer.concat(records.filter((record) => !isUtf8(record))))
  return marc8 === latin1 ? declared === MARC8 : marc8 > latin1
}
