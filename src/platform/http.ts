import { Buffer } from '#platform/buffer'

// What `exchange` of #platform/http takes and gives. Every request that dckit makes goes through that function.

/** A request body that can be resent. */
export interface Body {
  readonly type: string
  readonly length: number
  blocks(): Iterable<Uint8Array>
}

export interface Request {
  readonly method: 'GET' | 'PUT' | 'POST' | 'DELETE'
  readonly url: URL
  readonly headers?: Readonly<Record<string, string>>
  readonly body?: Body
  /** Seconds of silence after which to give up. */
  readonly timeout?: number
  readonly signal?: AbortSignal
}

export interface Answer {
  /** The address that answered. */
  readonly url: URL
  readonly status: number
  /** By their names in lower case. `set-cookie` has a line for each cookie. */
  readonly headers: Readonly<Partial<Record<string, string>>>
  /** Already unzipped. */
  readonly bytes: Buffer
}

/** An answer that did not come whole. A connection that fails throws the system's own error instead. */
export class IncompleteAnswer extends Error {
  constructor(readonly reason: 'timed out' | 'cut off' | 'too large') {
    super(reason)
  }
}

export function bodyOf(type: string, blocks: readonly Uint8Array[]): Body {
  return { type, length: blocks.reduce((sum, block) => sum + block.length, 0), blocks: () => blocks }
}

/** Where an answer sends the client on to, if it does. */
export function redirectOf({ url, status, headers: { location } }: Answer): URL | null {
  return [301, 302, 303, 307, 308].includes(status) && location ? URL.parse(location, url.href) : null
}

export async function readWithin(body: AsyncIterable<Uint8Array> | Uint8Array[], maxBytes: number): Promise<Buffer> {
  const blocks: Uint8Array[] = []
  let size = 0
  for await (const block of body) {
    if ((size += block.length) > maxBytes) throw new IncompleteAnswer('too large')
    blocks.push(block)
  }
  return Buffer.concat(blocks)
}
