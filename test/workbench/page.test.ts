import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '../../src/index.js'
import { dckit, scratchFolder } from '../support/cli.js'

describe('the workbench page', () => {
  it('is written as one file under 6 MB, which may ask the network for nothing', () => {
    const path = join(scratchFolder(), 'dckit.html')
    assert.equal(dckit(['workbench', '-o', path, '--lang', 'es']).status, 0)
    const page = readFileSync(path, 'utf8')
    assert.ok(Buffer.byteLength(page) < 6_000_000)
    assert.match(page, /^<!doctype html>\n<html lang="es">/)
    const [, policy] = /"Content-Security-Policy" content="([^"]+)"/.exec(page)
    const sources = policy.split('; ').flatMap((directive) => directive.split(' ').slice(1))
    assert.match(policy, /^default-src 'none';/)
    assert.deepEqual([...new Set(sources.filter((one) => !one.startsWith("'sha256-")))], ["'none'", 'blob:', 'data:'])
  })

  it('is served at /app, where /check leads', async () => {
    const { url, close } = await serve([], { port: 0 })
    try {
      const check = new URL('check?lang=ca', url)
      const [, link] = /href="([^"]*app\?[^"]*)"/.exec(await (await fetch(check)).text())
      const response = await fetch(new URL(link, check))
      assert.equal(response.headers.get('content-security-policy'), "frame-ancestors 'self'")
      assert.match(await response.text(), /<html lang="ca">[^]*<script id="worker"/)
    } finally {
      await close()
    }
  })
})
