import { createRequire } from 'node:module'
import type * as Undici from 'undici'
import { lazy } from '../../support/lazy.js'

// Loaded for the first request. It stays where it is installed, since it requires Node's modules as late as it can.
export const undici = lazy(() => createRequire(import.meta.url)('undici') as typeof Undici)

const dispatchers = new Map<string, Undici.Dispatcher>()

const variable = (name: string): string => process.env[name] || process.env[name.toUpperCase()] || ''

/** As in curl, a proxy may be written without its scheme. */
const proxyIn = (name: string): string => variable(name).replace(/^(?!\w+:\/\/)(?=.)/, 'http://')

/** The name of the variable that may send a request for this address through a proxy. */
export function proxyVariableFor({ protocol }: URL): string | undefined {
  const names = protocol === 'https:' ? ['https_proxy', 'http_proxy'] : ['http_proxy']
  return names.find(variable)?.toUpperCase()
}

/** Keeps connections open between requests, and heeds `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. */
export function dispatcherFor(connectMilliseconds: number): Undici.Dispatcher {
  const connect = { timeout: connectMilliseconds }
  const options = {
    httpProxy: proxyIn('http_proxy'),
    httpsProxy: proxyIn('https_proxy'),
    noProxy: variable('no_proxy'),
    // Proxies commonly allow a tunnel only to port 443.
    proxyTunnel: false,
    connect,
    proxyTls: connect,
    requestTls: connect,
  }
  const key = JSON.stringify(options)
  return dispatchers.get(key) ?? dispatchers.set(key, new (undici().EnvHttpProxyAgent)(options)).get(key)!
}
