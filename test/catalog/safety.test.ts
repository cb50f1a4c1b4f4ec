import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, copyFileSync, readdirSync, readFileSync, renameSync, statSync, truncateSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setImmediate, setTimeout } from 'node:timers/promises'
import Libsql from 'libsql'
import { Catalog } from '../../src/catalog/catalog.js'
import { currentDatestamp } from '../../src/catalog/datestamp.js'
import { load } from '../../src/catalog/load/load.js'
import { CatalogStore } from '../../src/catalog/store.js'
import { convert } from '../../src/pipeline/api.js'
import { CLI, dckit, scratchFile, startDckit } from '../support/cli.js'
import { readAll } from '../support/formats.js'
import { catalogOf, csv, entriesOf, execute, history, loadInto, newPath, numbered, reading } from './support.js'

const filesBeside = (path) => readdirSync(dirname(path))
const bytesIn = (folder) => readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)
const BEFORE = ['Title 0 1', 'Title 1 1']

/** Starts a load whose input never ends, and waits until it has written uncommitted pages to disk. */
async function startEndlessLoad(path) {
  const child = startDckit(['load', path, '-', '--from', 'csv'], { stdio: ['pipe', 'ignore', 'ignore'] })
  const size = bytesIn(dirname(path))
  child.stdin.on('error', () => {}).write('dc:title,dc:description\n')
  for (let row = 0; bytesIn(dirname(path)) < size + 1_000_000; row++) {
    assert.equal(child.exitCode, null)
    await new Promise((resolve) => child.stdin.write(`Row ${row},${'x'.repeat(200_000)}\n`, resolve))
  }
  return async () => {
    child.kill('SIGKILL')
    await once(child, 'close')
  }
}

function loadWithSizeLimit(path) {
  const input = scratchFile('large.csv', numbered(8000, 'Other'))
  const script = 'ulimit -f 1500 && exec "$@"'
  return spawnSync('sh', ['-c', script, 'sh', process.execPath, CLI, 'load', path, input, '--lang', 'en'], {
    encoding: 'utf8',
  })
}

describe('a load is all or nothing', function () {
  this.timeout(120_000)

  it('lets readers on and turns a second load away, and leaves no trace when it is killed', async () => {
    const path = await catalogOf(csv(numbered(2)))
    const catalog = Catalog.open(path)
    const kill = await startEndlessLoad(path)
    try {
      assert.equal(catalog.search({ text: 'title', offset: 0, limit: 5 }).total, 2)
      const second = dckit(['load', path, 'examples/theses.csv'])
      assert.deepEqual([second.status, /Another load/.test(second.stderr)], [2, true])
    } finally {
      await kill()
      catalog.close()
    }
    assert.deepEqual(history(path), BEFORE)
    assert.deepEqual(await loadInto(path, csv(numbered(3))), [1, 0, 2, 0])
    assert.deepEqual(filesBeside(path), ['catalog.db'])
  })

  it('leaves no catalogue when the first is killed, and clears up next time', async () => {
    const path = newPath()
    const kill = await startEndlessLoad(path)
    await kill()
    assert.ok(!filesBeside(path).includes('catalog.db'))
    await load(path, csv(numbered(1)))
    assert.deepEqual(filesBeside(path), ['catalog.db'])
  })

  it('changes nothing when the disk is full', async () => {
    const [path, first] = [await catalogOf(csv(numbered(2))), newPath()]
    for (const { status, stderr } of [loadWithSizeLimit(path), loadWithSizeLimit(first)]) {
      assert.equal(status, 2)
      assert.match(stderr, /has room/)
    }
    assert.deepEqual(history(path), BEFORE)
    assert.deepEqual(filesBeside(first), [])
  })

  it('changes nothing when the input breaks off', async () => {
    async function* broken() {
      yield numbered(30_000, 'Other')
      throw new Error('connection lost')
    }
    const [path, first] = [await catalogOf(csv(numbered(2))), newPath()]
    await assert.rejects(load(path, csv(broken())), /connection lost/)
    await assert.rejects(load(first, 'no-such-file.csv'), { code: 'file-not-found' })
    assert.deepEqual([history(path), filesBeside(first)], [BEFORE, []])
  })

  it('does not overwrite a catalogue that another first load has made meanwhile', async () => {
    const path = newPath()
    const store = CatalogStore.open(path)
    await assert.rejects(
      store.transaction(() => loadInto(path, csv(numbered(2)))),
      { code: 'catalog-busy' },
    )
    store.close()
    assert.deepEqual([history(path), filesBeside(path)], [BEFORE, ['catalog.db']])
  })

  it('dates records when they become visible, so a harvest during the load misses none', async () => {
    const path = await catalogOf(csv(numbered(1)))
    const store = CatalogStore.open(path)
    const harvested = await store.transaction(async () => {
      store.put(store.packer.pack(await readAll(numbered(2), 'csv'), []))
      await setTimeout(1010 - (Date.now() % 1000))
      assert.equal(entriesOf(path).length, 1)
      return currentDatestamp()
    })
    store.close()
    assert.equal(
      reading(path, (catalog) => catalog.count({ from: harvested })),
      1,
    )
  })
})

describe('the catalogue file', function () {
  this.timeout(60_000)

  it('shares a state only within one turn of the event loop, and only with calls that ask for that', async () => {
    const path = await catalogOf(csv(numbered(3)))
    const catalog = Catalog.open(path)
    const shared = () => catalog.inThisTurn(() => catalog.count())
    const remove = (id) => execute(path, `UPDATE records SET deleted = 1 WHERE id = ${id}`)
    assert.equal(shared(), 3)
    remove(1)
    assert.deepEqual([shared(), catalog.count(), shared()], [3, 2, 2])
    remove(2)
    await setImmediate()
    assert.equal(shared(), 1)
    catalog.close()
  })

  it('holds everything after a load, even while a server has it open', async () => {
    const [path, copy] = [await catalogOf(csv(numbered(1))), newPath()]
    const catalog = Catalog.open(path)
    const { version } = catalog.info()
    assert.equal(dckit(['load', path, 'examples/theses.csv']).status, 0)
    assert.deepEqual([catalog.info().records, catalog.info().version === version], [4, false])
    copyFileSync(path, copy)
    catalog.close()
    assert.equal(entriesOf(copy).length, 4)
  })

  it('may be replaced under a server', async () => {
    const path = await catalogOf(csv(numbered(1)))
    const catalog = Catalog.open(path)
    assert.equal(catalog.info().records, 1)
    renameSync(await catalogOf(csv(numbered(3))), path)
    assert.equal(catalog.info().records, 3)
    catalog.close()
  })

  it('can be read in a folder that cannot be written to', async () => {
    const path = await catalogOf(csv(numbered(2)))
    const folder = dirname(path)
    // Root may write anywhere, so the reading is done as another user, once the modules have loaded.
    const script = `import { convert } from '${join(CLI, '../index.js')}'
      await convert(process.argv[1], { to: 'csv' })
      if (process.getuid() === 0) process.setuid(65534)
      process.stdout.write((await convert(process.argv[1], { to: 'csv' })).text)`
    chmodSync(dirname(folder), 0o711)
    chmodSync(folder, 0o555)
    const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script, path], { encoding: 'utf8' })
    chmodSync(folder, 0o755)
    assert.match(stdout, /Title 1/)
    assert.deepEqual(filesBeside(path), ['catalog.db'])
  })

  const unusable = {
    'catalog-too-new': async (path) => execute(path, 'PRAGMA catalog.user_version = 99'),
    'catalog-damaged': async (path) => truncateSync(path, 40_000),
    'not-a-catalog': async (path) => {
      new Libsql(`${path}.other`).exec('CREATE TABLE books (title)')
      renameSync(`${path}.other`, path)
    },
  }
  for (const [code, spoil] of Object.entries(unusable)) {
    it(`is refused and left untouched: ${code}`, async () => {
      const path = await catalogOf(csv(numbered(1)))
      await spoil(path)
      const bytes = readFileSync(path)
      await assert.rejects(load(path, csv(numbered(2))), { code })
      await assert.rejects(convert(path), { code })
      assert.throws(() => Catalog.open(path), { code })
      assert.deepEqual([readFileSync(path).equals(bytes), filesBeside(path)], [true, ['catalog.db']])
    })
  }

  it('is never made in place of an input', async () => {
    const [sheet, notes] = [scratchFile('a.csv', numbered(1)), scratchFile('notes', 'Some text.')]
    await assert.rejects(load(sheet, csv(numbered(2))), /looks like an input/)
    await assert.rejects(load(notes, csv(numbered(2))), { code: 'not-a-catalog' })
    assert.deepEqual([readFileSync(sheet, 'utf8'), readFileSync(notes, 'utf8')], [numbered(1), 'Some text.'])
  })
})

describe('dckit load', function () {
  this.timeout(60_000)

  it('says what it did, in the language asked for', () => {
    const path = newPath()
    assert.match(dckit(['load', path, 'examples/theses.csv']).stderr, /3 added, 0 changed, 0 unchanged, 0 removed/)
    const { status, stderr } = dckit(['load', path, 'examples/feed.xml', '--complete', '--lang', 'es'])
    assert.deepEqual([status, /añadidos 2, .* eliminados 3/.test(stderr)], [0, true])
  })
})
