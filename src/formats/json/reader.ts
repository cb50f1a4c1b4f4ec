import { Buffer } from '#platform/buffer'
import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { type Batch, emptyBatch } from '../../model/record.js'
import type { Chunk, Reader, Source } from '../format.js'
import { decode, decodeWhole } from '../text/decode.js'
import { countLines, LF, utf8Text } from '../text/utf8.js'
import { findLayout } from './layout.js'
import { LINE_TOO_LONG } from './messages.js'
import { JsonRecordReader } from './record-reader.js'
import { type JsonText, JsonSplitter } from './syntax.js'

interface State {
  /** The number of the first line or item. */
  readonly first: number
  /** Absent for JSON Lines. */
  readonly items?: readonly (readonly [line: number, column: number, length: number])[]
}

const RECORDS_IN_BATCH = 500

export const reader: Reader<State> = { read, parse }

async function* read(source: Source, settings: ReadSettings): AsyncGenerator<Batch | Chunk<State>> {
  const batch = emptyBatch()
  const taken = (): Batch => ({
    records: batch.records.splice(0),
    deleted: batch.deleted.splice(0),
    diagnostics: batch.diagnostics.splice(0),
  })
  const blocks = decode(source, settings, (diagnostic) => batch.diagnostics.push(diagnostic))
  const head = (await blocks.next()).value ?? Buffer.alloc(0)
  const layout = findLayout(utf8Text(head), settings)
  const all = resumed(head, blocks)
  const splitter = new JsonSplitter(settings.file, layout.kind === 'items' && layout.key ? [layout.key] : [])
  try {
    let rest: JsonText | undefined
    if (layout.kind === 'whole') rest = await wholeText(all, settings.file)
    else {
      for await (const chunk of layout.kind === 'lines' ? chunkLines(all, settings.file) : chunkItems(all, splitter)) {
        if (batch.diagnostics.length > 0) yield taken()
        yield chunk
      }
      if (layout.kind === 'items') rest = splitter.end()
    }
    if (rest === undefined) return
    const records = new JsonRecordReader(settings, batch).readDocument(
      rest,
      layout.kind === 'items' ? layout.key : undefined,
    )
    while (!records.next().done) if (batch.records.length === RECORDS_IN_BATCH) yield taken()
  } finally {
    // Yield the records read so far, even after an error.
    if (batch.records.length + batch.deleted.length + batch.diagnostics.length > 0) yield taken()
  }
}

async function* resumed(head: Buffer, rest: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield head
    yield* rest
  } finally {
    await rest.return(undefined)
  }
}

async function wholeText(blocks: AsyncIterable<Buffer>, file: string): Promise<JsonText> {
  const decoded = { name: file, blocks: () => blocks }
  return { text: await decodeWhole(decoded, { file, encoding: 'utf-8' }, () => {}), line: 1, column: 1 }
}

async function* chunkLines(blocks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Chunk<State>> {
  let held: Buffer[] = []
  let line = 1
  for await (const block of blocks) {
    const end = block.lastIndexOf(LF) + 1
    if (end > 0) {
      const bytes = Buffer.concat([...held, block.subarray(0, end)])
      const state = { first: line }
      line += countLines(bytes)
      held = []
      yield { bytes, state }
    }
    held.push(block.subarray(end))
    if (held.reduce((size, { length }) => size + length, 0) > LIMITS.recordBytes) {
      throw new DckitError(LINE_TOO_LONG, { limit: LIMITS.recordBytes / 2 ** 20 }, { file, line })
    }
  }
  if (held.some(({ length }) => length > 0)) yield { bytes: Buffer.concat(held), state: { first: line } }
}

async function* chunkItems(blocks: AsyncIterable<Buffer>, splitter: JsonSplitter): AsyncGenerator<Chunk<State>> {
  let first = 1
  for await (const block of blocks) {
    const items: JsonText[] = []
    try {
      for (const item of splitter.write(utf8Text(block))) items.push(item)
    } finally {
      const state = { first, items: items.map(({ line, column, text }) => [line, column, text.length] as const) }
      first += items.length
      if (items.length > 0) yield { bytes: Buffer.from(items.map(({ text }) => text).join('')), state }
    }
  }
}

function parse({ bytes, state: { first, items } }: Chunk<State>, settings: ReadSettings): Batch {
  const batch = emptyBatch()
  const records = new JsonRecordReader(settings, batch)
  const all = utf8Text(bytes)
  let start = 0
  const texts =
    items?.map(([line, column, length]) => ({ text: all.slice(start, (start += length)), line, column })) ??
    all.split('\n').map((text, index) => ({ text, line: first + index, column: 1 }))
  for (const [index, json] of texts.entries()) records.readItem(json, first + index)
  return batch
}
