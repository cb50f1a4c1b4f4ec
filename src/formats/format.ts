import type { Notify } from '../model/diagnostic.js'
import type { DckitError } from '../model/error.js'
import type { Prefixes } from '../model/namespaces.js'
import type { EncodedPart, Part, Sink } from '../model/output.js'
import type { ReadSettings } from '../model/read-settings.js'
import type { Batch, DcRecord } from '../model/record.js'

/** One input file or stream, already unzipped. */
export interface Source {
  /** The file name shown in findings. */
  readonly name: string
  /** Its path, if it is a regular file. */
  readonly path?: string
  /** Its size in bytes, if known. */
  readonly size?: number
  /** Reads from the start. Block boundaries do not depend on how the bytes arrived, and the caller owns each block. */
  blocks(): AsyncIterable<Buffer>
}

/** Whole records that have been cut out of a source but not parsed, so that any thread or machine can parse them. */
export interface Chunk<State = unknown> {
  /** Valid UTF-8, of about `CHUNK_BYTES`. */
  readonly bytes: Uint8Array
  /** Whatever else parsing needs, such as the first line's number and the header row. Must be JSON-serialisable. */
  readonly state: State
  /** Set when the reader keeps no reference to the block behind `bytes`, so that the block can be recycled. */
  readonly ownsBlock?: boolean
}

/** The batch of a chunk. */
export interface Parsed extends Batch {
  /** Set if the source cannot be read past these records. Whatever the reader gives later is void. */
  readonly fault?: DckitError
  /** Set if a chunk of `readBySubject` proves not to hold whole records. */
  readonly needsWholeGraph?: boolean
}

export const CHUNK_BYTES = 512 * 1024

/**
 * An unreadable record becomes a violation in its batch, and reading continues. If the source cannot be read any
 * further, the reader yields the records before the fault and then throws a `DckitError`.
 */
export interface Reader<State = unknown> {
  /** Runs on the main thread. A format that can be cut cheaply gives chunks; any other gives batches. */
  read(source: Source, settings: ReadSettings): AsyncIterable<Batch | Chunk<State>>
  /** For a graph in any order: chunks of the records that the whole graph has, or undefined if it cannot tell them. */
  readBySubject?(source: Source, settings: ReadSettings): Promise<Iterable<Chunk<State>> | undefined>
  /** Must be pure, since it may run on any thread. */
  parse?(chunk: Chunk<State>, settings: ReadSettings): Parsed | Promise<Parsed>
}

/** Settings for a writer. Plain data, like `ReadSettings`. */
export interface WriteSettings {
  /** The name of the format, for a writer that serves several. */
  readonly format: string
  /** The common prefixes, `local`, and those that the input declares at its start. */
  readonly prefixes: Prefixes
  readonly base?: string
  /** The JSON-LD context to compact with, and the frame, as parsed documents rather than paths. */
  readonly context?: unknown
  readonly frame?: unknown
  /** For DSpace: whether records that have not changed are left out, and the Handle of the collection for new items. */
  readonly changedOnly?: boolean
  readonly collection?: string
  readonly allowRemote?: boolean
  readonly contextMap?: Readonly<Record<string, string>>
}

export interface Writer<Meta = unknown> {
  /**
   * Must be pure. Reports to `notify` whatever the format cannot represent. @param prefixes those that the input had
   * declared when these records were read
   */
  render(records: readonly DcRecord[], settings: WriteSettings, notify: Notify, prefixes?: Prefixes): Part<Meta>
  /** Runs on the main thread. Writes a valid empty document if it gets no parts. */
  assemble(sink: Sink, settings: WriteSettings, notify: Notify): Assembler<Meta>
}

export interface Assembler<Meta = unknown> {
  add(part: EncodedPart<Meta>): Promise<void>
  end(): Promise<void>
  /** Releases resources. Always called last, even after a failure. */
  close?(): void
}
