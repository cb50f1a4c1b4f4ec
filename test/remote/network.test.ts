import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, request as passOn } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { connect } from 'node:net'
import { join } from 'node:path'
import { harvest } from '../../src/remote/harvest/harvest.js'
import { ROOT } from '../support/cli.js'
import { listXml, mockRepository, someItems } from './mock-repository.js'
import { closeServers, mockServer, runDckit } from './support.js'

// A self-signed certificate for 127.0.0.1, which protects nothing but these tests' own server.
const [CERTIFICATE, KEY] = ['cert', 'key'].map((name) => join(ROOT, `test/fixtures/tls/${name}.pem`))
const servers = []

async function listening(server, scheme = 'http') {
  servers.push(server.listen(0, '127.0.0.1'))
  await once(server, 'listening')
  return `${scheme}://127.0.0.1:${server.address().port}`
}

const secureRepository = () =>
  listening(
    createSecureServer({ cert: readFileSync(CERTIFICATE), key: readFileSync(KEY) }, (_, response) =>
      response.end(listXml(someItems(2))),
    ),
    'https',
  )

/** Passes plain requests on, and opens tunnels. `seen` lists both, with the login that each came with. */
async function mockProxy() {
  const seen = []
  const note = ({ method, headers }) => seen.push(`${method} ${headers['proxy-authorization'] ?? ''}`.trim())
  const server = createServer((request, response) => {
    note(request)
    passOn(request.url, (answer) => answer.pipe(response)).end()
  }).on('connect', (request, socket) => {
    note(request)
    const target = connect(request.url.split(':')[1], '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
    for (const [from, to] of [
      [socket, target],
      [target, socket],
    ])
      from.on('error', () => to.destroy()).pipe(to)
  })
  return { url: await listening(server), seen }
}

describe('the way to a repository', () => {
  afterEach(() => {
    closeServers()
    for (const server of servers.splice(0)) server.close().closeAllConnections()
    for (const name of ['HTTP_PROXY', 'NO_PROXY']) delete process.env[name]
  })

  it('goes through HTTP_PROXY, with its login, unless NO_PROXY names the host', async () => {
    const [repository, proxy] = [await mockRepository({ items: someItems(2) }), await mockProxy()]
    process.env.HTTP_PROXY = proxy.url.replace('http://', 'ana:pw@')
    assert.equal((await harvest(repository.url)).records, 2)
    process.env.NO_PROXY = 'example.org,127.0.0.1'
    assert.equal((await harvest(repository.url)).records, 2)
    assert.deepEqual(proxy.seen, Array(2).fill(`GET Basic ${btoa('ana:pw')}`))
  })

  it('names the variable, and not its password, when the proxy refuses', async () => {
    const [repository, proxy] = [
      await mockRepository(),
      await mockServer((_, response) => response.writeHead(407).end()),
    ]
    process.env.HTTP_PROXY = proxy.url.replace('//', '//ana:secret@')
    await assert.rejects(
      harvest(repository.url),
      ({ message }) => /407.*HTTP_PROXY/.test(message) && !/secret/.test(message),
    )
  })

  it('says so when a proxy hangs up on a tunnel', async () => {
    const proxy = createServer().on('connect', (_, socket) => socket.end())
    process.env.HTTP_PROXY = await listening(proxy)
    await assert.rejects(harvest(await secureRepository(), { retries: 0 }), { code: /^server-/ })
  })

  it('names an untrusted certificate and the cure, which works through HTTPS_PROXY too', async () => {
    const [url, proxy] = [await secureRepository(), await mockProxy()]
    await assert.rejects(harvest(url), /certificate.*SELF_SIGNED.*NODE_EXTRA_CA_CERTS/)
    const env = { HTTPS_PROXY: proxy.url, NODE_EXTRA_CA_CERTS: CERTIFICATE }
    const { status, stdout } = await runDckit(['harvest', url, '--to', 'ntriples'], { env })
    assert.deepEqual([status, stdout.includes('Título 2'), proxy.seen[0]], [0, true, 'CONNECT'])
  })

  it('keeps the cookies that a server sets, also on a redirect', async () => {
    const { url } = await mockServer(({ url, headers }, response) => {
      if (headers.cookie === 'a=1; b=2') return response.end(listXml(someItems(2)))
      const cookies = ['a=1; Path=/; Expires=Fri, 01 Jan 2100 00:00:00 GMT', 'b=2; HttpOnly', 'c=3; Path=/other']
      response.writeHead(302, { location: url, 'set-cookie': cookies }).end()
    })
    assert.equal((await harvest(`${url}/oai`)).records, 2)
  })
})
