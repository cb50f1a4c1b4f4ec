import type { Notify } from '../../model/diagnostic.js'
import type { Part, Sink } from '../../model/output.js'
import type { DcRecord } from '../../model/record.js'
import type { Assembler, Writer, WriteSettings } from '../format.js'
import { Writable } from '../rdf/writable.js'
import { RecordWriter } from './record-writer.js'
import { Spellings } from './spellings.js'

export const writer: Writer = { render, assemble }

function render(records: readonly DcRecord[], { base, format }: WriteSettings, notify: Notify): Part {
  const writable = new Writable(false, notify)
  const spellings = new Spellings(base)
  const objects = records
    .map((record) => writable.record(record))
    .filter(({ statements }) => statements.length > 0)
    .map((record) => new RecordWriter(record, spellings, base).text())
  // A line break inside a JSON string is escaped, so any other is only layout.
  if (format === 'jsonl') return { text: objects.map((object) => object.replace(/\n */g, '') + '\n').join('') }
  return { text: objects.map((object) => `  ${object}`).join(',\n') }
}

function assemble(sink: Sink, { format }: WriteSettings): Assembler {
  if (format === 'jsonl') return { add: ({ bytes }) => sink.write(bytes), end: async () => {} }
  let started = false
  return {
    async add({ bytes }) {
      if (bytes.length === 0) return
      await sink.write(started ? ',\n' : '[\n')
      started = true
      await sink.write(bytes)
    },
    end: () => sink.write(started ? '\n]\n' : '[]\n'),
  }
}
