import type { Writer } from '../../format.js'
import { nest } from '../nesting.js'
import { Writable } from '../writable.js'
import { TurtleAssembler } from './assembler.js'
import { Blocks } from './blocks.js'
import { declarable, type Declaration, TurtleNames } from './names.js'

/** Serves Turtle and TriG. n3's writer is not used: it lets an IRI break out of its brackets, and cannot be paused. */
export const writer: Writer<Declaration[]> = {
  render(records, settings, notify, inputPrefixes = {}) {
    const names = new TurtleNames(declarable({ ...settings.prefixes, ...inputPrefixes }))
    const writable = new Writable(settings.format === 'trig', notify)
    const blocks = new Blocks(names)
    for (const record of records) for (const nesting of nest(writable.record(record))) blocks.add(nesting)
    // The input's own prefixes are kept even if nothing uses them.
    return { text: blocks.end(), meta: [...new Map([...declarable(inputPrefixes), ...names.used])] }
  },

  assemble: (sink, { prefixes }) => new TurtleAssembler(sink, prefixes),
}
