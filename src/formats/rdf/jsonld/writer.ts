import type { Sink } from '../../../model/output.js'
import { TextBuffer } from '../../../support/text-buffer.js'
import type { Assembler, Writer, WriteSettings } from '../../format.js'
import { Writable } from '../writable.js'
import { CompactIris, contextPrefixes } from './compact-iris.js'
import { GraphDocument } from './graph-document.js'
import { renderRecord } from './render.js'

const isReshaped = ({ context, frame }: WriteSettings): boolean => context !== undefined || frame !== undefined

/** A part's `meta` is the number of its statements. */
export const writer: Writer<number> = {
  render(records, settings, notify) {
    const writable = new Writable(true, notify)
    const iris = new CompactIris(isReshaped(settings) ? {} : contextPrefixes(settings.prefixes))
    const buffer = new TextBuffer()
    let statements = 0
    for (const record of records) {
      buffer.add(renderRecord(writable.record(record), iris))
      statements += record.statements.length
    }
    return { text: buffer.end(), meta: statements }
  },

  assemble(sink, settings, notify) {
    if (!isReshaped(settings)) return withPrefixes(sink, settings)
    let loading: Promise<Assembler<number>> | undefined
    const assembler = (): Promise<Assembler<number>> =>
      (loading ??= import('./reshape.js').then(({ reshape }) => reshape(sink, settings, notify)))
    return { add: async (part) => (await assembler()).add(part), end: async () => (await assembler()).end() }
  },
}

function withPrefixes(sink: Sink, { prefixes }: WriteSettings): Assembler<number> {
  const document = new GraphDocument(sink, contextPrefixes(prefixes), '@graph')
  return { add: ({ bytes }) => document.add(bytes), end: () => document.end() }
}
