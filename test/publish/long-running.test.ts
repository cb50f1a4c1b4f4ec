import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { dirname, join } from 'node:path'
import { Catalog } from '../../src/catalog/catalog.js'
import { load } from '../../src/catalog/load/load.js'
import { temporaryPathFor } from '../../src/platform/node/temporary-files.js'
import { respond } from '../../src/publish/oai/provider.js'
import { serve } from '../../src/publish/serve.js'
import { site } from '../../src/publish/site.js'
import { catalogOf, csv, EX, loadInto, newPath, numbered, reading } from '../catalog/support.js'
import { scratchFolder } from '../support/cli.js'

const list = (catalog, rest = '') =>
  respond(catalog, new URLSearchParams(`verb=ListRecords&metadataPrefix=oai_dc${rest}`), { baseUrl: EX })
const titles = (xml) => Array.from(xml.matchAll(/<dc:title>(.*?)</g), (match) => match[1])

describe('a poller that asks from its last responseDate', () => {
  // `loadInto` dates its loads in 2020, and so long before they become visible.
  for (const [what, change] of [
    ['a load that became visible after its datestamp', (path, input) => loadInto(path, input)],
    [
      'a catalogue that was loaded elsewhere and moved into place',
      async (path, input) => {
        const copy = newPath()
        copyFileSync(path, copy)
        await loadInto(copy, input)
        renameSync(copy, path)
      },
    ],
  ]) {
    it(`gets the changes of ${what}, and no others`, async () => {
      const path = await catalogOf(csv(numbered(2)))
      const catalog = Catalog.open(path)
      const [, date] = /<responseDate>(.*?)</.exec(list(catalog))
      await change(path, csv(numbered(3)))
      assert.deepEqual(titles(list(catalog, `&from=${date}`)), ['Title 2'])
      catalog.close()
    })
  }
})

describe('the log of a served catalogue', () => {
  /** A catalogue whose last load could not empty its log, because a dump is under way. */
  async function heldUp() {
    const path = await catalogOf(csv(numbered(2)))
    const catalog = Catalog.open(path)
    const dump = catalog.records()
    dump.next()
    await load(path, csv(numbered(50, 'Other')))
    assert.ok(statSync(`${path}-wal`).size > 0)
    return { path, catalog, dump }
  }

  it('is emptied when the dump ends, so that the file can be replaced', async () => {
    const { path, catalog, dump } = await heldUp()
    catalog.inThisTurn(() => dump)
    dump.return()
    assert.equal(statSync(`${path}-wal`).size, 0)
    renameSync(await catalogOf(csv(numbered(400))), path)
    assert.equal(catalog.info().records, 400)
    catalog.close()
  })

  it('is named when it does not belong to the file', async () => {
    const { path, catalog, dump } = await heldUp()
    const other = await catalogOf(csv(numbered(1500)))
    copyFileSync(`${path}-wal`, `${other}-wal`)
    dump.return()
    catalog.close()
    assert.throws(
      () => reading(other, (wrong) => [wrong.info(), ...wrong.records()]),
      /catalog\.db-wal and .*catalog\.db-shm/,
    )
  })
})

describe('clients that stall on a dump', () => {
  it('are limited to eight, and each that leaves makes room', async () => {
    const rows = Array.from({ length: 100 }, (_, n) => `T${n},${'-'.repeat(200_000)}`)
    const server = await serve(csv(`title,description\n${rows.join('\n')}\n`), { port: 0 })
    const responses = []
    const stall = async () => {
      responses.push((await once(get(`${server.url}dump.nt`, { agent: false }), 'response'))[0])
      return responses.at(-1).statusCode
    }
    try {
      for (let client = 0; client < 8; client++) assert.equal(await stall(), 200)
      assert.deepEqual([await stall(), responses.at(-1).headers['retry-after']], [503, '30'])
      responses[0].destroy()
      for (let tries = 0; (await stall()) !== 200; tries++) assert.ok(tries < 200)
    } finally {
      for (const response of responses) response.destroy()
      await server.close()
    }
  })
})

describe('the temporary files of a killed run', () => {
  it('are removed by the next run, while those of a running one stay', async () => {
    const output = scratchFolder()
    const running = temporaryPathFor(join(dirname(output), 'dump.nt')).replace(dirname(output), output)
    const killed = running.replace(`-${process.pid}-`, `-${spawnSync('true').pid}-`)
    for (const path of [running, killed]) writeFileSync(path, 'half')
    await site(csv(numbered(1)), { output, base: EX })
    const left = readdirSync(output).filter((name) => name.endsWith('.tmp'))
    assert.deepEqual(
      left.map((name) => join(output, name)),
      [running],
    )
  })
})
