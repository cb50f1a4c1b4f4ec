import type { Notify } from '../model/diagnostic.js'
import { COMMON_PREFIXES, localNamespace, type Prefixes } from '../model/namespaces.js'
import { encodePart, MemorySink } from '../model/output.js'
import type { ReadSettings } from '../model/read-settings.js'
import type { Batch, DcRecord } from '../model/record.js'
import type { Chunk, Parsed, Source, WriteSettings } from './format.js'
import { loadReader, loadWriter } from './registry.js'

export function isChunk(item: Batch | Chunk): item is Chunk {
  return 'bytes' in item
}

/** Reads and parses a source on this thread. */
export async function* readBatches(source: Source, settings: ReadSettings): AsyncGenerator<Batch> {
  const reader = await loadReader(settings.format)
  for await (const item of reader.read(source, settings)) {
    const batch: Parsed = isChunk(item) ? await reader.parse!(item, settings) : item
    yield batch
    if (batch.fault !== undefined) throw batch.fault
  }
}

/** The initial output prefixes. The input's prefixes override defaults with the same name or namespace. */
export function outputPrefixes(base: string | undefined, declared: Prefixes = {}): Prefixes {
  const namespaces = new Set(Object.values(declared))
  const usual = Object.entries({ ...COMMON_PREFIXES, local: localNamespace(base) })
  return { ...Object.fromEntries(usual.filter(([, namespace]) => !namespaces.has(namespace))), ...declared }
}

/** Serialises a few records as a complete document. */
export async function writeDocument(
  records: readonly DcRecord[],
  settings: WriteSettings,
  notify: Notify,
): Promise<Buffer> {
  const writer = await loadWriter(settings.format)
  const sink = new MemorySink()
  const assembler = writer.assemble(sink, settings, notify)
  try {
    await assembler.add(encodePart(writer.render(records, settings, notify)))
    await assembler.end()
  } finally {
    assembler.close?.()
  }
  return sink.bytes()
}
