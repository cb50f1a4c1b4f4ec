import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import type { FastifyInstance } from 'fastify'
import { DckitError } from '../model/error.js'
import type { Input } from '../pipeline/options.js'
import { CANNOT_LISTEN, PORT_IN_USE } from './messages.js'
import type { ServeOptions } from './options.js'
import { firstMissingImages, openPublication, type Published } from './publication.js'

/** A running server. */
export interface Server extends Published {
  /** Ends in a slash. */
  readonly url: string
  /** Stops it, and removes its temporary catalogue. */
  close(): Promise<void>
}

const EVERY_INTERFACE: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' }

/** Starts the server. With no input, it only checks uploads. */
export async function serve(
  input: Input | Input[],
  options: ServeOptions = {},
  whenUnread?: () => void,
): Promise<Server> {
  const { host = '127.0.0.1', port = 8080 } = options
  const onlyChecks = Array.isArray(input) && input.length === 0
  // Check the port first, since loading may take minutes.
  await tryPort(host, port).catch((error: unknown) => refusePort(error, host, port))

  const { createApp } = await import('./server/app.js')
  const publication = onlyChecks ? undefined : await openPublication(input, options, whenUnread)
  let app: FastifyInstance | undefined
  let boundUrl: string | undefined
  let closing: Promise<void> | undefined
  const close = (): Promise<void> => (closing ??= Promise.resolve(app?.close()).finally(() => publication?.close()))
  try {
    app = createApp(publication, options, () => boundUrl)
    await app.ready()
    await app.listen({ host, port }).catch((error: unknown) => refusePort(error, host, port))
    const bound = app.server.address() as AddressInfo
    const url = urlOf(EVERY_INTERFACE[bound.address] ?? bound.address, bound.port)
    if (!(bound.address in EVERY_INTERFACE)) boundUrl = url
    return {
      records: 0,
      withheld: [],
      ...publication?.summary,
      missingImages: publication && firstMissingImages(publication),
      url,
      close,
    }
  } catch (error) {
    await close()
    throw error
  }
}

const urlOf = (address: string, port: number): string =>
  `http://${address.includes(':') ? `[${address}]` : address}:${port}/`

async function tryPort(host: string, port: number): Promise<void> {
  const server = createServer((socket) => socket.destroy()).listen(port, host)
  await once(server, 'listening')
  await once(server.close(), 'close')
}

function refusePort(error: unknown, host: string, port: number): never {
  const { code, message } = error as NodeJS.ErrnoException
  throw new DckitError(code === 'EADDRINUSE' ? PORT_IN_USE : CANNOT_LISTEN, { host, port, reason: code ?? message })
}
