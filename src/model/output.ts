import { Buffer } from '#platform/buffer'

/** Where bytes go. `write` resolves when the sink can take more. */
export interface Sink {
  write(data: string | Uint8Array): Promise<void>
  /** Set on a folder, which takes files in place of bytes. */
  writeFile?(path: string, text: string): Promise<void>
}

/**
 * One rendered batch. Writers and reports have two halves: a pure function that renders a batch as a part, on any
 * thread or machine, and an assembler that joins the parts in order.
 */
export interface Part<Meta = unknown> {
  /** A Buffer holds UTF-8. */
  text: string | Buffer
  /** What the assembler needs to know about the text. Must be JSON-serialisable. */
  meta?: Meta
}

/** A part as the assembler gets it: encoded by the thread that rendered it. */
export interface EncodedPart<Meta = unknown> {
  bytes: Uint8Array
  meta?: Meta
}

export function encodePart<Meta>({ text, meta }: Part<Meta>): EncodedPart<Meta> {
  return { bytes: typeof text === 'string' ? Buffer.from(text) : text, meta }
}

/** A sink that collects its output in memory. */
export class MemorySink implements Sink {
  private readonly chunks: Uint8Array[] = []

  async write(data: string | Uint8Array): Promise<void> {
    this.chunks.push(Buffer.from(data))
  }

  bytes(): Buffer {
    return Buffer.concat(this.chunks)
  }
}
