import { Redis } from 'ioredis'
import { DckitError } from '../../model/error.js'
import { BAD_QUEUE_ADDRESS, NO_REDIS } from './messages.js'

export const QUEUE_NAME = 'dckit'
/** A key that lasts only while some worker renews it. Unlike a list of connections, it leaves out a frozen worker. */
export const HEARTBEAT_KEY = 'dckit:heartbeat'

const CONNECT_MS = 5000
const RECONNECT_MS = 250

/** The Redis job for a parcel of tasks. Every release must be able to read `version`. */
export interface Ticket {
  readonly version: string
  /** The run's folder, as the coordinator sees it. */
  readonly folder: string
  readonly parcel: number
}

export interface Connection {
  /** Once connected, it reconnects for ever, and commands wait for that. */
  readonly redis: Redis
  /** Without the password, for messages. */
  readonly address: string
}

export async function connect(queue: string): Promise<Connection> {
  const url = URL.parse(queue)
  if (url === null || !/^rediss?:$/.test(url.protocol) || url.hostname === '' || !/^\/?\d*$/.test(url.pathname)) {
    throw new DckitError(BAD_QUEUE_ADDRESS)
  }
  const address = `${url.protocol}//${url.host}${url.pathname}`
  const password = process.env.DCKIT_REDIS_PASSWORD
  if (password && url.password === '') url.password = encodeURIComponent(password)
  const redis = new Redis(url.href, {
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
    disconnectTimeout: 0,
  })
  let timer: NodeJS.Timeout | undefined
  const failure = await new Promise<Error | undefined>((resolve) => {
    timer = setTimeout(() => resolve(new Error('ETIMEDOUT')), CONNECT_MS)
    // The listener stays, or ioredis would print each failed reconnection.
    redis.on('error', resolve).once('ready', () => resolve(undefined))
  })
  clearTimeout(timer)
  if (failure === undefined) return { redis, address }
  redis.disconnect()
  throw new DckitError(NO_REDIS, { address, reason: (failure as NodeJS.ErrnoException).code ?? failure.message })
}
