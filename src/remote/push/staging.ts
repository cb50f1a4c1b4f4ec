import { hash, randomUUID } from 'node:crypto'
import { DckitError } from '../../model/error.js'
import type { Say } from '../notices.js'
import { type GraphStore, isTooLarge } from './graph-store.js'
import { NEEDS_CHECKPOINT, OVERTAKEN, STAGING_LEFT, UPDATES_ELSEWHERE } from './messages.js'
import type { Load } from './payload.js'

const WORKING = 'urn:dckit:push:'
const RUN_ID = /run-[\da-f-]{36}/

/**
 * Collects batches in a staging graph, so that the target graph changes in one step at the end. A marker graph holds
 * the id of the latest push, which lets a push clean up after a killed one, or yield to a newer one. Every request is
 * safe to repeat.
 */
export class Staging {
  private readonly id = `run-${randomUUID()}`
  private readonly graph = WORKING + this.id
  private readonly marker: string
  /** What the marker graph holds while this push is the latest. */
  private readonly mark: string
  private readonly parts = new Set<string>()
  private failedParts = 0
  private isBeingCopied = false

  constructor(
    private readonly store: GraphStore,
    private readonly target: string,
    private readonly say: Say,
  ) {
    this.marker = WORKING + hash('sha256', target, 'hex').slice(0, 32)
    this.mark = `GRAPH <${this.marker}> { <${this.marker}> <${WORKING}id> "${this.id}" }`
  }

  /** Returns false if the store has no SPARQL Update service that dckit can find. */
  async begin(): Promise<boolean> {
    const { store, marker, id } = this
    const earlier = await this.markedId()
    if (store.updates === undefined) return false
    try {
      await store.update(`DROP SILENT GRAPH <${marker}>`)
      await store.update(`INSERT DATA { ${this.mark} }`)
      if ((await this.markedId()) !== id) throw new DckitError(UPDATES_ELSEWHERE, { address: store.updates.address })
    } catch (error) {
      const isAbsent = error instanceof DckitError && ['request-refused', UPDATES_ELSEWHERE.code].includes(error.code)
      if (isAbsent && store.updatesAreGuessed) return false
      throw error
    }
    if (earlier !== undefined) await this.store.drop(WORKING + earlier, `${WORKING}${earlier}:0`)
    return true
  }

  async add({ body, hasBlankNodes }: Load): Promise<void> {
    const { store, graph } = this
    if (!hasBlankNodes && (await store.graphs.retrying(() => store.post(graph, body)))) return
    // A retried POST would duplicate blank nodes, so PUT to a scratch graph, then ADD, which copies the same nodes. ADD
    // also creates the staging graph in stores where POST does not.
    const part = await store.graphs.retrying(async () => {
      // An abandoned PUT may still complete, so its graph is not reused.
      const name = `${graph}:${this.failedParts++}`
      this.parts.add(name)
      await store.put(name, body)
      this.failedParts--
      return name
    })
    await store.update(`ADD <${part}> TO <${graph}>`)
  }

  async commit(append: boolean): Promise<void> {
    await this.refuseIfOvertaken()
    // A newer push may take the marker and drop the staging graph at any moment, also between two tries of this request.
    // So it is not a COPY, which would then empty the target, but an update that matches nothing without the marker.
    const { target, graph } = this
    const [staged, old] = [`GRAPH <${graph}> { ?s ?p ?o }`, `GRAPH <${target}> { ?s ?p ?o }`]
    const insert = `INSERT { ${old} } WHERE { ${this.mark} ${staged} }`
    const update = append ? insert : `DELETE { ${old} } WHERE { ${this.mark} ${old} } ; ${insert}`
    this.isBeingCopied = true
    try {
      await this.store.update(update, true)
    } catch (error) {
      if (!isTooLarge(error)) throw error
      await this.store.updateUnlogged(update)
      this.say(NEEDS_CHECKPOINT)
    }
    this.isBeingCopied = false
    await this.refuseIfOvertaken()
  }

  /** Removes the working graphs, unless the store may still be copying from them. */
  async close(): Promise<void> {
    try {
      if (this.isBeingCopied) return this.say(STAGING_LEFT, { staging: this.graph })
      await this.store.drop(this.graph, ...this.parts)
      if ((await this.markedId()) === this.id) await this.store.drop(this.marker)
    } catch (error) {
      if (!(error instanceof DckitError)) throw error
      this.say(STAGING_LEFT, { staging: this.graph })
    }
  }

  private async refuseIfOvertaken(): Promise<void> {
    if ((await this.markedId()) !== this.id) throw new DckitError(OVERTAKEN, { graph: this.target })
  }

  private async markedId(): Promise<string | undefined> {
    return RUN_ID.exec(await this.store.read(this.marker))?.[0]
  }
}
