import type { Diagnostic, Notify } from '../../../model/diagnostic.js'
import { DckitError } from '../../../model/error.js'
import { LIMITS } from '../../../model/limits.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import type { Batch, DcRecord } from '../../../model/record.js'
import { Spool } from '../../../platform/spool.js'
import type { Reader, Source } from '../../format.js'
import { JSON_TOO_LARGE, UNEXPECTED_IN_JSON } from '../../json/syntax-messages.js'
import { type JsonText, JsonSplitter } from '../../json/syntax.js'
import { decode } from '../../text/decode.js'
import { textPieces } from '../../text/pieces.js'
import { JsonLdDocument } from './document.js'
import { ItemSpans } from './item-spans.js'
import { SEVERAL_DOCUMENTS } from './messages.js'

export const reader: Reader = { read }

/** It takes two passes, because the `@context` and `@id` that govern the items may follow them. */
async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch> {
  const diagnostics: Diagnostic[] = []
  const notify: Notify = (diagnostic) => diagnostics.push(diagnostic)
  const document = new JsonLdDocument(settings, notify)
  const batch = (records: DcRecord[]): Batch => {
    return { records, deleted: [], diagnostics: diagnostics.splice(0), prefixes: document.prefixes }
  }
  // Only a plain file can be read twice.
  const spool = source.path === undefined ? new Spool() : undefined
  try {
    const { envelope, spans, fault } = await firstPass(decode(source, settings, notify), settings.file, spool)
    await document.readEnvelope(envelope).catch((error: unknown) => {
      throw error instanceof DckitError && startsSecondDocument(error, envelope)
        ? new DckitError(SEVERAL_DOCUMENTS, {}, error.place)
        : error
    })
    for await (const block of spans.size > 0 ? (spool?.blocks() ?? decode(source, settings, () => {})) : []) {
      const records = document.grouper.take()
      if (records.length > 0 || diagnostics.length > 1000) yield batch(records)
      for (const piece of textPieces(block)) {
        for (const item of spans.cut(piece)) if (!document.readPlainItem(item)) await document.readItem(item)
      }
    }
    if (fault !== undefined) throw fault
  } catch (error) {
    yield batch(document.grouper.end())
    throw error
  } finally {
    spool?.close()
  }
  yield batch(document.grouper.end())
}

interface FirstPass {
  readonly envelope: JsonText
  readonly spans: ItemSpans
  /** An error that is thrown only after the items before it have been read. */
  readonly fault?: DckitError
}

async function firstPass(blocks: AsyncIterable<Buffer>, file: string, spool: Spool | undefined): Promise<FirstPass> {
  const splitter = new JsonSplitter(file)
  let spans = new ItemSpans()
  try {
    for await (const block of blocks) {
      spool?.add(block)
      for (const piece of textPieces(block)) for (const item of splitter.write(piece)) spans.add(item)
      // Expansion takes many times the size of its input, so the envelope may be no larger than an item.
      if (splitter.envelope().text.length > LIMITS.recordBytes) {
        spans = new ItemSpans() // They cannot be read without it.
        throw new DckitError(JSON_TOO_LARGE, { limit: LIMITS.recordBytes / 2 ** 20 }, { file, line: 1 })
      }
    }
    return { envelope: splitter.end(), spans }
  } catch (error) {
    if (spans.size === 0 || !(error instanceof DckitError)) throw error
    return { envelope: splitter.envelope(), spans, fault: error }
  }
}

/** Whether the error is a second object after a complete document, which suggests JSON Lines. */
function startsSecondDocument({ problem, params }: DckitError, { text }: JsonText): boolean {
  if (problem !== UNEXPECTED_IN_JSON || params.found !== '{') return false
  try {
    JSON.parse(text.slice(0, text.search(/\}\s*\{/) + 1))
    return true
  } catch {
    return false
  }
}
