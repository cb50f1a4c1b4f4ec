import type { Sink } from '../../../model/output.js'

/** Pretty-prints JSON for insertion at the given indentation. */
export function indentedJson(value: unknown, indent: string): string {
  return JSON.stringify(value, undefined, 2).replaceAll('\n', '\n' + indent)
}

/** Writes a context, and then the items of one `@graph` as they come. */
export class GraphDocument {
  /** What has still to be written before the first item. */
  private head: string | undefined

  /** @param graphKey `@graph`, or the context's alias for it */
  constructor(
    private readonly sink: Sink,
    context: unknown,
    graphKey: string,
  ) {
    this.head = `{\n  "@context": ${indentedJson(context, '  ')},\n  ${JSON.stringify(graphKey)}: [`
  }

  /** @param items serialised items, each preceded by a comma */
  async add(items: Uint8Array): Promise<void> {
    if (items.length === 0) return
    const { head } = this
    this.head = undefined
    if (head !== undefined) await this.sink.write(head)
    await this.sink.write(head === undefined ? items : items.subarray(1))
  }

  async end(): Promise<void> {
    await this.sink.write(`${this.head ?? '\n  '}]\n}\n`)
  }
}
