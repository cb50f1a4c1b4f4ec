import type { Prefixes } from '../../../model/namespaces.js'
import type { EncodedPart, Sink } from '../../../model/output.js'
import type { Assembler } from '../../format.js'
import { declarable, type Declaration } from './names.js'

/** A document up to this size is held back, so that it can open with just the prefixes that it needs. */
const HELD_BYTES = 256 * 1024

/** Joins parts, each of which names the prefixes that it needs, and declares those that are new or have changed. */
export class TurtleAssembler implements Assembler<Declaration[]> {
  private held: EncodedPart<Declaration[]>[] | undefined = []
  private heldBytes = 0
  private readonly declared = new Map<string, string>()
  private atStart = true

  constructor(
    private readonly sink: Sink,
    private readonly prefixes: Prefixes,
  ) {}

  async add(part: EncodedPart<Declaration[]>): Promise<void> {
    if (this.held === undefined) return this.write(part)
    this.held.push(part)
    if ((this.heldBytes += part.bytes.length) > HELD_BYTES) await this.open(declarable(this.prefixes))
  }

  async end(): Promise<void> {
    if (this.held !== undefined) await this.open([])
  }

  /** @param foreseen the prefixes that later parts may need */
  private async open(foreseen: Declaration[]): Promise<void> {
    const parts = this.held!
    this.held = undefined
    const opening = new Map([...foreseen, ...parts.toReversed().flatMap(({ meta }) => meta!)])
    await this.declare([...opening].sort(([a], [b]) => (a < b ? -1 : 1)))
    for (const part of parts) await this.write(part)
  }

  private async write({ bytes, meta }: EncodedPart<Declaration[]>): Promise<void> {
    await this.declare(meta!)
    if (bytes.length > 0) await this.sink.write(this.opensDocument() ? bytes.subarray(1) : bytes)
  }

  private async declare(needed: Declaration[]): Promise<void> {
    const changed = needed.filter(([prefix, namespace]) => this.declared.get(prefix) !== namespace)
    if (changed.length === 0) return
    for (const [prefix, namespace] of changed) this.declared.set(prefix, namespace)
    const lines = changed.map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
    await this.sink.write((this.opensDocument() ? '' : '\n') + lines.join(''))
  }

  /** Each block starts with an empty line, which is dropped at the start of the document. */
  private opensDocument(): boolean {
    const { atStart } = this
    this.atStart = false
    return atStart
  }
}
