import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { load, openCatalogFor } from '../../../src/catalog/load/load.js'
import { CatalogStore } from '../../../src/catalog/store.js'
import { assertSameGraph } from '../../support/graphs.js'
import { catalogOf, csv, entriesOf, EX, feed, history, loadInto, newPath, quadsOf, reading, trig } from '../support.js'

const sheet = (...rows) => csv(`dc:identifier,dc:title\n${rows.map((row) => EX + row).join('\n')}\n`)
const codes = ({ findings }) => findings.map(({ code }) => code)

describe('loading again', () => {
  it('dates only the records that changed, wherever their lines went', async () => {
    const path = await catalogOf(sheet('1,One', '2,Two'))
    const keys = entriesOf(path).map(({ key }) => key)
    assert.deepEqual(await loadInto(path, sheet('3,Three', '2,Dos', '1,One')), [1, 1, 1, 0])
    assert.deepEqual(history(path), ['One 1', 'Dos 2', 'Three 2'])
    assert.deepEqual(
      entriesOf(path)
        .map(({ key }) => key)
        .slice(0, 2),
      keys,
    )
    assert.equal((await quadsOf(path))[0].place.line, 4)
  })

  it('sees no change in reordered triples or relabelled blank nodes', async () => {
    const path = await catalogOf(
      trig(
        ':a dc:title "A", "B"@en-GB ; dc:subject _:x, _:y . _:x rdf:value "x" . _:y rdf:value "y" . :b dc:subject _:x .',
      ),
    )
    const same = trig(
      '_:p rdf:value "y" . :b dc:subject _:q . _:q rdf:value "x" . :a dc:subject _:p, _:q ; dc:title "B"@en-gb, "A" .',
    )
    assert.deepEqual(await loadInto(path, same), [0, 0, 2, 0])
    assertSameGraph(await quadsOf(path), await quadsOf(same))
    assert.deepEqual(history(path), ['B 1', 'undefined 1'])
  })

  for (const [what, before, after] of [
    ['a language', ':a dc:title "A"@es .', ':a dc:title "A"@ca .'],
    ['a datatype', ':a dc:date "1" .', ':a dc:date "1"^^:year .'],
    ['text that became an IRI', `:a dc:source "${EX}b" .`, ':a dc:source :b .'],
    ['a graph name', ':g { :a dc:title "A" }', ':h { :a dc:title "A" }'],
    ['the order of a list', ':a dc:creator ("A" "B" "C") .', ':a dc:creator ("A" "C" "B") .'],
    [
      'values that swapped nodes',
      ':a dc:subject [ :p 1 ; :q 2 ], [ :p 3 ; :q 4 ] .',
      ':a dc:subject [ :p 1 ; :q 4 ], [ :p 3 ; :q 2 ] .',
    ],
    [
      'the label of a linked value',
      ':a dc:creator :p . :p rdfs:label "Ana" .',
      ':a dc:creator :p . :p rdfs:label "Anna" .',
    ],
    [
      'what a property refines',
      ':a dc:title "A" ; :p "B" . :p rdfs:subPropertyOf dc:subject .',
      ':a dc:title "A" ; :p "B" . :p rdfs:subPropertyOf dc:creator .',
    ],
  ]) {
    it(`sees a change in ${what}`, async () => {
      const path = await catalogOf(trig(before))
      assert.deepEqual(await loadInto(path, trig(after)), [0, 1, 0, 0])
      assertSameGraph(await quadsOf(path), await quadsOf(trig(after)))
    })
  }

  it('knows a record with no IRI by its identifier, or by its file and title', async () => {
    const rows = (year) => csv(`identifier,title,date\nMS 1,Letter ${year},${year}\n,Diary,${year}\n`)
    const path = await catalogOf(rows(1900))
    assert.deepEqual(await loadInto(path, rows(1901)), [0, 2, 0, 0])
    assert.deepEqual(await loadInto(path, { ...rows(1901), name: 'renamed.csv' }), [0, 0, 2, 0])
    const other = await load(path, csv('title,date\nDiary,2000\n', 'other.csv'))
    assert.deepEqual([other.added, codes(other)], [1, ['no-identifier']])
  })

  it('keeps and reports two records with one subject, and does not mix them up later', async () => {
    const path = newPath()
    assert.deepEqual(codes(await load(path, sheet('1,First', '1,Second'))), ['duplicate-subject'])
    assert.deepEqual(await loadInto(path, sheet('1,Revised', '1,First')), [0, 1, 1, 0])
    assert.deepEqual(history(path), ['First 1', 'Revised 2'])
    assert.equal(new Set(entriesOf(path).map(({ key }) => key)).size, 2)
  })

  it('gives each of many identical records a key of its own', async () => {
    const rows = csv(`title,date\n${'Untitled,1900\n'.repeat(50)}`)
    const path = await catalogOf(rows)
    assert.deepEqual(await loadInto(path, rows, { complete: true }), [0, 0, 50, 0])
    assert.equal(new Set(entriesOf(path).map(({ key }) => key)).size, 50)
  })

  it('does not let a mere description of a subject replace its record', async () => {
    const path = await catalogOf(sheet('1,One'))
    await loadInto(path, trig(':1 :seenBy :someone .'))
    assert.deepEqual(history(path), ['One 1'])
    assert.equal((await quadsOf(path)).length, 3)
  })

  it('keeps the blank nodes of two loads apart, and a shared one whole when its first record is replaced', async () => {
    const shared = (a, b, text) => `${a} dc:subject _:x . ${b} dc:subject _:x . _:x rdf:value "${text}" .`
    const path = await catalogOf(trig(shared(':a', ':b', 'one')))
    await loadInto(path, trig(shared(':c', ':d', 'two')))
    await loadInto(path, trig(':a dc:title "A" .'))
    const expected = ':a dc:title "A" . :b dc:subject [ rdf:value "one" ] . ' + shared(':c', ':d', 'two')
    assertSameGraph(await quadsOf(path), await quadsOf(trig(expected)))
    assert.equal((await quadsOf(path)).length, 6)
  })
})

describe('removing records', () => {
  it('leaves a tombstone for what a complete input lacks, and brings it back under the same key', async () => {
    const path = await catalogOf(sheet('1,One', '2,Two'))
    const { key } = entriesOf(path)[1]
    assert.deepEqual(await loadInto(path, sheet('1,One')), [0, 0, 1, 0])
    assert.deepEqual(await loadInto(path, sheet('1,One'), { complete: true }), [0, 0, 1, 1])
    assert.deepEqual(await loadInto(path, sheet('1,One'), { complete: true }), [0, 0, 1, 0])
    assert.deepEqual(history(path), ['One 1', 'deleted 3'])
    assert.equal(
      reading(path, (catalog) => catalog.search({ text: 'two', offset: 0, limit: 1 }).total),
      0,
    )
    assert.deepEqual(await loadInto(path, sheet('2,Two')), [1, 0, 0, 0])
    assert.equal(
      reading(path, (catalog) => catalog.entryByKey(key).title),
      'Two',
    )
  })

  it('removes nothing when part of the input could not be read', async () => {
    const path = await catalogOf(sheet('1,One', '2,Two'))
    const result = await load(path, [sheet('1,Uno'), { content: '', name: 'failed.csv' }], { complete: true })
    assert.deepEqual([result.changed, result.removed, codes(result)], [1, 0, ['empty-file', 'nothing-removed']])
  })

  it('follows OAI deletions, also of items that it never held', async () => {
    const path = await catalogOf(feed({ id: 1, title: 'One', set: 'maps' }))
    const deletions = feed({ id: 1, date: '2024-02-01' }, { id: 9 })
    assert.deepEqual(await loadInto(path, deletions), [0, 0, 0, 1])
    assert.deepEqual(await loadInto(path, deletions), [0, 0, 0, 0])
    assert.deepEqual(history(path), ['deleted 2', 'deleted 2'])
    assert.deepEqual(entriesOf(path)[0].sets, ['maps'])
  })
})

describe('loading OAI items', () => {
  it('follows an item whose subject changes, and ignores a new datestamp alone', async () => {
    const path = await catalogOf(feed({ id: 1, title: 'One' }, { id: 2, title: 'Two' }))
    const later = feed(
      { id: 1, title: 'One', iri: 'https://doi.org/10.1000/1' },
      { id: 2, title: 'Two', date: '2025-01-01' },
    )
    assert.deepEqual(await loadInto(path, later), [0, 1, 1, 0])
  })

  it('keeps the latest version of an item that comes twice, and sees no change in the same pages again', async () => {
    const pages = [
      feed({ id: 1, title: 'New', date: '2024-02-01' }),
      feed({ id: 1, title: 'Old' }, { id: 2, title: 'Two' }),
      feed({ id: 2, date: '2024-03-01' }),
    ]
    const path = newPath()
    assert.ok(codes(await load(path, pages)).includes('oai-item-repeated'))
    assert.deepEqual(await loadInto(path, pages), [0, 0, 1, 0])
    assert.deepEqual(history(path), ['New 1', 'deleted 1'])
  })

  it('keeps and reports an item with the subject of one from an earlier load', async () => {
    const path = await catalogOf(feed({ id: 1, title: 'One' }))
    const result = await load(path, feed({ id: 2, title: 'Other', iri: `${EX}1` }))
    assert.deepEqual([result.added, codes(result)], [1, ['duplicate-subject']])
  })

  it('keeps the exact repeats of a file, but not those of pages that overlap', async () => {
    const repeats = feed(...Array(20).fill({ id: 1, title: 'One' }))
    const path = await catalogOf(repeats)
    assert.deepEqual(await loadInto(path, repeats), [0, 0, 20, 0])
    assert.equal(new Set(entriesOf(path).map(({ identifier }) => identifier)).size, 20)
    assert.deepEqual(await loadInto(path, feed({ id: 1 })), [0, 0, 0, 20])
    const page = feed({ id: 1, title: 'One' })
    assert.deepEqual(await loadInto(newPath(), [page, { ...page, name: 'next.xml' }]), [1, 0, 0, 0])
  })

  it('commits notes with their records, or neither', async () => {
    const store = CatalogStore.open(newPath())
    await store.transaction(async () => store.setNote('token', 'a'))
    const failing = store.transaction(async () => {
      store.setNote('token', 'b')
      throw new Error('lost')
    })
    await assert.rejects(failing, /lost/)
    assert.equal(store.note('token'), 'a')
    store.close()
  })
})

describe('openCatalogFor', () => {
  it('uses a lone catalogue as it is, and makes a temporary one of anything else', async () => {
    const path = await catalogOf(sheet('1,One'))
    assert.equal((await openCatalogFor([path])).path, path)
    const temporary = await openCatalogFor(path, { dumbDown: true })
    assert.deepEqual([temporary.result.records, existsSync(temporary.path)], [1, true])
    temporary.close()
    assert.deepEqual([existsSync(temporary.path), existsSync(path)], [false, true])
  })
})
