import { setImmediate } from 'node:timers/promises'
import type { Catalog } from '../catalog/catalog.js'
import { loadWriter } from '../formats/registry.js'
import { Declarations } from '../model/declarations.js'
import { encodePart } from '../model/output.js'
import type { DcRecord } from '../model/record.js'
import { inDefaultGraph, refuseLoss, type Syntax, writeSettings } from './documents.js'

/** About a millisecond or two of work, after which the dump yields to other requests. */
const STATEMENTS_A_TURN = 1000

/** Streams every record in bounded memory. Ending the iteration early releases the catalogue. */
export async function* dumpOf(
  catalog: Catalog,
  syntax: Syntax,
  base: string | undefined,
): AsyncGenerator<string | Uint8Array> {
  const settings = writeSettings(syntax, base)
  const writer = await loadWriter(syntax.format)
  const parts: (string | Uint8Array)[] = []
  const assembler = writer.assemble({ write: async (part) => void parts.push(part) }, settings, refuseLoss)
  try {
    for (const records of turnsOf(catalog.records())) {
      await assembler.add(encodePart(writer.render(records, settings, refuseLoss)))
      yield* parts.splice(0)
      await setImmediate()
    }
    await assembler.end()
    yield* parts
  } finally {
    assembler.close?.()
  }
}

function* turnsOf(records: Iterable<DcRecord>): Generator<DcRecord[]> {
  const declared = new Declarations()
  let turn: DcRecord[] = []
  let size = 0
  for (const record of records) {
    declared.add(record)
    turn.push(inDefaultGraph(record))
    size += record.statements.length
    if (size < STATEMENTS_A_TURN) continue
    yield turn
    turn = []
    size = 0
  }
  yield [...turn, ...declared.records()]
}
