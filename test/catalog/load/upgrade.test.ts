import assert from 'node:assert/strict'
import { chmodSync, copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { load } from '../../../src/catalog/load/load.js'
import { Database } from '../../../src/storage/database.js'
import { ROOT } from '../../support/cli.js'
import { csv, entriesOf, newPath, reading } from '../support.js'

// The fixtures stand for files that users already have, and must never be made again. Release 0.1.0 made
// upgrade/catalog-v1.db from the files beside it, in these two loads. catalog-v2.db is that file after a load of
// a second journal, by the first release with version 2.
const fixture = (name) => join(ROOT, 'test/fixtures/upgrade', name)
const BASE = 'https://c.example/'
const SHEETS = ['chapters', 'journal-address-first', 'urn-issn', 'pdf-first', 'odd-iri', 'issue1', 'fondo1', 'embargo']
const LOADS = [
  [[...SHEETS.map((name) => `${name}.csv`), 'eprints.xml', 'journal-a.xml', 'spanish.xml'], {}],
  [['marc-856.xml', 'own-address.csv'], { base: BASE }],
]

function copyOf(name) {
  const path = newPath()
  copyFileSync(fixture(name), path)
  return path
}

function versionOf(path) {
  const database = Database.open(path, 'reader')
  const { version } = database
  database.close()
  return version
}

const identities = (path) => entriesOf(path).map(({ key, identifier, deleted }) => [key, identifier, deleted])
const journal = readFileSync(fixture('journal-a.xml'), 'utf8')
const otherJournal = { content: journal.replaceAll('a.e.test', 'b.e.test').replace('Norias', 'Batanes') }

for (const name of ['catalog-v1.db', '../catalog-v2.db']) {
  describe(`${name}, loaded again with the same files`, () => {
    it('gains no duplicate, and keeps every key, address and OAI identifier', async () => {
      const path = copyOf(name)
      const [before, entries] = [identities(path), entriesOf(path)]
      for (const [files, options] of LOADS) {
        const { added, removed } = await load(path, files.map(fixture), options)
        assert.deepEqual([added, removed], [0, 0])
      }
      assert.deepEqual(identities(path), before)
      const moved = entriesOf(path).filter(({ subject }, index) => subject !== entries[index].subject)
      assert.ok(moved.length > 5, 'this release chooses other subjects')
      const { key } = entries.find(({ subject }) => subject === `${BASE}files/acequias.pdf`)
      for (const address of ['files/acequias.pdf', 'item/9']) {
        assert.equal(
          reading(path, (catalog) => catalog.entryBySubject(BASE + address).key),
          key,
        )
      }
    })
  })
}

describe('a catalogue of version 1', () => {
  it('is read as it is, also when it is read-only', () => {
    const path = copyOf('catalog-v1.db')
    chmodSync(path, 0o444)
    assert.equal(
      reading(path, (catalog) => catalog.entryBySubject(`${BASE}none`)),
      undefined,
    )
    assert.ok(entriesOf(path).length > 15)
    assert.deepEqual(readFileSync(path), readFileSync(fixture('catalog-v1.db')))
  })

  it('is migrated by the first load that succeeds, which takes closed records out of the profile sets', async () => {
    const path = copyOf('catalog-v1.db')
    const driver = () =>
      reading(path, (catalog) => catalog.entries({ set: 'driver', limit: 99 }).map(({ title }) => title))
    await assert.rejects(load(path, { content: '<a', name: 'cut.xml' }))
    assert.deepEqual([versionOf(path), driver().includes('Neveros')], [1, true])
    await load(path, csv('title\nNew\n'))
    assert.deepEqual([versionOf(path), driver().includes('Neveros')], [2, false])
  })

  it('keeps its records when other sources use their identifiers', async () => {
    const path = copyOf('catalog-v1.db')
    const deletion = otherJournal.content.replace('<header>', '<header status="deleted">')
    assert.equal((await load(path, { content: deletion })).removed, 0)
    const { added, changed } = await load(path, [otherJournal, csv('title,identifier\nCarta,1\n', 'fondo2.csv')])
    assert.deepEqual([added, changed], [2, 0])
  })

  it('follows edits and deletions from the sources of its records', async () => {
    const path = copyOf('catalog-v1.db')
    const deletion = { content: journal.replace('<header>', '<header status="deleted">') }
    const { added, changed, removed } = await load(path, [deletion, csv('title,identifier\nPlaza,1\n', 'fondo1.csv')])
    assert.deepEqual([added, changed, removed], [0, 1, 1])
  })
})
