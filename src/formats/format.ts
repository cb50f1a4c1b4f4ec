import type { Notify } from '../model/diagnostic.js'
import type { Prefixes } from '../model/namespaces.js'
import type { EncodedPart, Part, Sink } from '../model/output.js'
import type { ReadSettings } from '../model/read-settings.js'
import type { Batch, DcRecord } from '../model/record.js'

/** One input file or stream, already unzipped. */
export interface Source {
  /** The name that findings give it. */
  readonly name: string
  /** Its place on disk, if it is a plain file. */
  readonly path?: string
  /** Its size in bytes, if known. */
  readonly size?: number
  /** Its bytes from the start. The blocks are the same however the bytes arrived, and nobody else keeps them. */
  blocks(): AsyncIterable<Buffer>
}

/** Whole records that have been cut out of a source but not parsed, so that any thread or machine can parse them. */
export interface Chunk<State = unknown> {
  /** Valid UTF-8, of about `CHUNK_BYTES`. */
  readonly bytes: Uint8Array
  /** All else that parsing needs, such as the first line's number and the header row. It has to survive JSON. */
  readonly state: State
  /** Set when the reader keeps nothing of the block that `bytes` lies in, which may then be used again. */
  readonly ownsBlock?: boolean
}

export const CHUNK_BYTES = 512 * 1024

/**
 * A record that cannot be read becomes a violation in its batch, and reading goes on. A source that cannot be read
 * any further throws a `DckitError`, after the records before the fault have been given out.
 */
export interface Reader<State = unknown> {
  /** Runs on the main thread. A format that can be cut cheaply gives chunks; any other gives batches. */
  read(source: Source, settings: ReadSettings): AsyncIterable<Batch | Chunk<State>>
  /** Its result depends on its arguments alone. */
  parse?(chunk: Chunk<State>, settings: ReadSettings): Batch | Promise<Batch>
}

/** What a writer is told. Plain data, like `ReadSettings`. */
export interface WriteSettings {
  /** The name of the format, for a writer that serves several. */
  readonly format: string
  /** The common prefixes, `local`, and those that the input declares at its start. */
  readonly prefixes: Prefixes
  readonly base?: string
  /** A JSON-LD context to compact with, and a frame: the documents themselves. */
  readonly context?: unknown
  readonly frame?: unknown
  readonly allowRemote?: boolean
  readonly contextMap?: Readonly<Record<string, string>>
}

export interface Writer<Meta = unknown> {
  /**
   * Its result depends on its arguments alone. What the format cannot hold goes to `notify`.
   * @param prefixes those that the input had declared when these records were read
   */
  render(records: readonly DcRecord[], settings: WriteSettings, notify: Notify, prefixes?: Prefixes): Part<Meta>
  /** Runs on the main thread. With no part at all, it still writes a valid empty document. */
  assemble(sink: Sink, settings: WriteSettings, notify: Notify): Assembler<Meta>
}

export interface Assembler<Meta = unknown> {
  add(part: EncodedPart<Meta>): Promise<void>
  end(): Promise<void>
  /** Frees what it holds. It is called last, also after a failure. */
  close?(): void
}
