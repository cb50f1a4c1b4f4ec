import { setTimeout as sleep } from 'node:timers/promises'
import { DckitError } from '../../model/error.js'
import type { Say } from '../notices.js'
import { NO_REDIS, NO_WORKER, WAITING_FOR_REDIS, WAITING_FOR_WORKER } from './messages.js'
import { type Connection, HEARTBEAT_KEY } from './redis.js'

const ANSWER_MS = 2000

/** Diagnoses and reports a stalled queue, and eventually gives up. */
export class Watch {
  private trouble: { missing: 'redis' | 'worker'; since: number } | undefined

  /** @param seconds how long Redis or workers may be missing */
  constructor(
    private readonly connection: Connection,
    private readonly seconds: number,
    private readonly say: Say,
  ) {}

  sawProgress(): void {
    this.trouble = undefined
  }

  /** Whether Redis answers and a worker is alive. It throws once either has been missing for too long. */
  async isHealthy(): Promise<boolean> {
    const { redis, address } = this.connection
    const asking = redis.status === 'ready' ? redis.exists(HEARTBEAT_KEY).catch(() => undefined) : undefined
    const alive = await Promise.race([asking, sleep(ANSWER_MS, undefined, { ref: false })])
    if (alive === 1) {
      this.trouble = undefined
      return true
    }
    const missing = alive === undefined ? 'redis' : 'worker'
    const params = { address, seconds: this.seconds, reason: 'ETIMEDOUT' }
    if (this.trouble?.missing !== missing) {
      this.trouble = { missing, since: performance.now() }
      this.say(missing === 'redis' ? WAITING_FOR_REDIS : WAITING_FOR_WORKER, params)
    }
    if (performance.now() - this.trouble.since < this.seconds * 1000) return false
    throw new DckitError(missing === 'redis' ? NO_REDIS : NO_WORKER, params)
  }
}
