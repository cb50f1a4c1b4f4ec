import { Buffer } from '#platform/buffer'
import { type MetadataRecord, readRecords } from '../../pipeline/api.js'
import { openDestination } from '../../pipeline/io/destinations.js'
import type { ConvertOptions, Destination, Input, RecordOptions } from '../../pipeline/options.js'
import { type Result, Run } from '../../pipeline/run.js'
import { Spool } from '../../platform/spool.js'
import { withOntologyRead } from '../ontology-option.js'
import { Selection } from './selection.js'

/** How records are read, and how conditions are matched. */
export interface QueryOptions extends RecordOptions {
  /** Makes a property match only itself, and a type only that class. */
  exact?: boolean
}

export interface MatchOptions extends QueryOptions, ConvertOptions {
  countBy?: string
}

/** Yields the records that meet every condition. Throws at the end if a name is unknown and no record has it. */
export async function* query(
  input: Input | Input[],
  where: readonly string[],
  options: QueryOptions,
): AsyncGenerator<MetadataRecord> {
  const settled = await withOntologyRead(options)
  const selection = new Selection(where, settled)
  yield* readRecords(input, settled, selection)
  selection.checkUnderstood()
}

/** Writes the records that match to `output`; without one, only counts them. */
export async function runQuery(
  input: Input | Input[],
  where: readonly string[],
  options: MatchOptions,
): Promise<{ result: Result; selection: Selection }> {
  const settled = await withOntologyRead(options)
  const selection = new Selection(where, settled)
  const { output } = options
  if (output !== undefined) return { selection, result: await writeMatches(input, settled, selection, output) }
  const result = await new Run(input, settled, { filter: selection }).complete()
  selection.checkUnderstood()
  return { result, selection }
}

/** Holds output back until every name is recognised, so that the typo `!titel` gives an error, not every record. */
async function writeMatches(
  input: Input | Input[],
  options: ConvertOptions,
  selection: Selection,
  output: Destination,
): Promise<Result> {
  const atomicSink = await openDestination(output)
  let held: Spool | undefined = new Spool()
  const write = async (data: string | Uint8Array): Promise<void> => {
    if (!selection.understood) return held!.add(Buffer.from(data))
    for (const block of held?.blocks() ?? []) await atomicSink.write(block)
    held?.close()
    held = undefined
    await atomicSink.write(data)
  }
  try {
    const result = await new Run(input, options, { filter: selection, sink: { write } }).complete()
    selection.checkUnderstood()
    await write('')
    atomicSink.commit()
    return result
  } finally {
    held?.close()
    atomicSink.close()
  }
}
