import assert from 'node:assert/strict'
import { load, openCatalogFor } from '../../../src/catalog/load/load.js'
import { convert } from '../../../src/pipeline/api.js'
import { catalogOf, csv, entriesOf, EX, feed, loadInto, newPath, reading } from '../support.js'

const codes = ({ findings }) => findings.map(({ code }) => code)
const live = (path) => entriesOf(path).flatMap(({ title, deleted }) => (deleted ? [] : title))
const sheet = (name, ...rows) => csv(`title,identifier\n${rows.join('\n')}\n`, name)

/** A page from the repository at a host, whose items are on that host unless they say otherwise. */
function from(host, ...items) {
  const { content } = feed(...items.map((item) => ({ iri: `https://${host}/view/${item.id}`, ...item })))
  const request = `<request verb="ListRecords">https://${host}/oai</request>`
  return { name: `${host}.xml`, content: content.replace('<ListRecords>', `${request}<ListRecords>`) }
}

async function loadedInTurn(inputs, options) {
  const path = newPath()
  for (const input of inputs) await load(path, input, options)
  return path
}

describe('an OAI identifier', () => {
  const [norias, batanes] = [from('a.test', { id: 1, title: 'Norias' }), from('b.test', { id: 1, title: 'Batanes' })]

  it('counts within its repository, and is served only once', async () => {
    for (const inputs of [[norias, batanes], [[norias, batanes]]]) {
      const path = await loadedInTurn(inputs)
      const [first, second] = entriesOf(path)
      assert.deepEqual(
        [first.identifier, second.identifier],
        ['oai:example.org:1', `oai:dckit.localhost:${second.key}`],
      )
      assert.deepEqual(await loadInto(path, from('b.test', { id: 1, title: 'Molinos' })), [0, 1, 0, 0])
      assert.deepEqual(await loadInto(path, from('b.test', { id: 1 })), [0, 0, 0, 1])
      assert.deepEqual(live(path), ['Norias'])
    }
  })

  it('is not deleted by another repository, even one whose article has the same title', async () => {
    const editorials = ['a.test', 'b.test'].map((host) => from(host, { id: 1, title: 'Editorial' }))
    assert.deepEqual(live(await loadedInTurn([...editorials, from('c.test', { id: 1 })])), ['Editorial', 'Editorial'])
  })

  it('is told apart by address and title in responses that name no repository', async () => {
    const unnamed = feed({ id: 1, title: 'Pozos', iri: 'https://c.test/view/1' })
    const path = await loadedInTurn([unnamed, from('b.test', { id: 1 }), norias])
    assert.deepEqual(live(path), ['Pozos', 'Norias'])
    await load(path, from('c.test', { id: 1 }))
    assert.deepEqual(live(path), ['Norias'])
  })

  it('is not made the same by the Handle prefix that DSpace comes with', async () => {
    const iri = 'http://hdl.handle.net/123456789/1'
    const inputs = [from('a.test', { id: 1, title: 'A', iri }), from('b.test', { id: 1, title: 'B', iri })]
    assert.deepEqual(live(await loadedInTurn(inputs)), ['A', 'B'])
  })

  it('follows a repository to a new address, with the deletions made meanwhile', async () => {
    const items = [1, 2, 3].map((id) => ({ id, title: `T${id}`, iri: `http://hdl.handle.net/10366/${id}` }))
    const path = await loadedInTurn([from('old.test', ...items)])
    const moved = from('new.test', { id: 1 }, items[1], { ...items[2], title: 'Edited' })
    assert.deepEqual(await loadInto(path, moved), [0, 1, 1, 1])
    assert.deepEqual(await loadInto(path, from('new.test', { id: 2 })), [0, 0, 0, 1])
    assert.deepEqual(live(path), ['Edited'])
  })

  it('takes the later of two pages that give it on the same day', async () => {
    const pages = ['Old', 'New'].map((title) => ({ ...from('a.test', { id: 1, title }), name: `${title}.xml` }))
    assert.deepEqual(live(await loadedInTurn([pages])), ['New'])
  })
})

describe('one item under its Handle or DOI in two sources', () => {
  const iri = 'https://doi.org/10.1000/1'
  const both = [from('a.test', { id: 1, title: 'Norias', iri }), from('b.test', { id: 7, title: 'Norias', iri })]

  it('is one record, until both repositories have deleted it', async () => {
    const path = await loadedInTurn([...both, from('a.test', { id: 1 }), from('a.test', { id: 1 })])
    const [{ identifier, deleted }] = entriesOf(path)
    assert.deepEqual([identifier, deleted, live(path)], ['oai:example.org:1', false, ['Norias']])
    assert.deepEqual(await loadInto(path, from('b.test', { id: 7 })), [0, 0, 0, 1])
  })

  it('becomes two when one repository gives it another address', async () => {
    const path = await loadedInTurn([...both, from('b.test', { id: 7, title: 'Batanes' })])
    assert.deepEqual(live(path), ['Norias', 'Batanes'])
  })

  it('is reported when the title is another, and not when its own source edits it', async () => {
    const path = await loadedInTurn([sheet('a.csv', `Norias,${iri}`)])
    assert.deepEqual(codes(await load(path, sheet('a.csv', `Las norias,${iri}`))), [])
    assert.deepEqual(codes(await load(path, sheet('b.csv', `LAS NORIAS.,${iri}`))), [])
    const { changed, findings } = await load(path, sheet('c.csv', `Batanes,${iri}`))
    assert.equal(changed, 1)
    assert.match(findings[0].message, /"Batanes" has replaced "LAS NORIAS.", which came from .*b\.csv/)
  })
})

describe('an identifier that is no identity', () => {
  for (const [what, first, second, options] of [
    ['a number in two files', sheet('1.csv', 'A,1'), sheet('2.csv', 'B,1')],
    ['a number under --base', sheet('1.csv', 'A,1'), sheet('2.csv', 'B,1'), { base: EX }],
    ['an ISSN in two files', sheet('1.csv', 'A,1130-0000||REV-1'), sheet('2.csv', 'B,1130-0000||REV-2')],
    ['an ISSN in a file that is used again', sheet('1.csv', 'A,0378-5955'), sheet('1.csv', 'B,0378-5955')],
    ['an ISBN beside a number', sheet('1.csv', 'A,9780306406157||c1'), sheet('1.csv', 'B,9780306406157||c2')],
  ]) {
    it(`replaces nothing: ${what}`, async () => {
      const path = await loadedInTurn([first, second], options)
      assert.deepEqual(live(path), ['A', 'B'])
      assert.deepEqual(await loadInto(path, [first, second], options), [0, 0, 2, 0])
    })
  }

  it('replaces nothing when several works have the address', async () => {
    const works = (name, ...titles) => sheet(name, ...titles.map((title) => `${title},${EX}journal`))
    assert.deepEqual(live(await loadedInTurn([works('1.csv', 'A', 'B'), works('2.csv', 'C')])), ['A', 'B', 'C'])
    assert.deepEqual(live(await loadedInTurn([works('1.csv', 'A'), works('2.csv', 'B', 'C')])), ['A', 'B', 'C'])
  })

  it('still finds an edited row in a file that has been renamed', async () => {
    const path = await loadedInTurn([sheet('may.csv', 'A,1', 'B,2', 'C,3'), sheet('june.csv', 'D,1', 'B,2', 'C,3')])
    assert.deepEqual(live(path), ['D', 'B', 'C'])
  })
})

describe('a catalogue that is loaded from itself', () => {
  it('is unchanged after a trip through a spreadsheet, and keeps its sets after an edit there', async () => {
    const path = await loadedInTurn([
      from('a.test', { id: 1, title: 'A', set: 'maps' }, { id: 2, title: 'B', iri: '' }),
    ])
    const { bytes } = await convert(path, { to: 'xlsx' })
    assert.deepEqual(await loadInto(path, { content: bytes, name: 'out.xlsx' }), [0, 0, 2, 0])
    assert.deepEqual(await loadInto(path, sheet('out.csv', 'Edited,https://a.test/view/1')), [0, 1, 0, 0])
    assert.deepEqual(entriesOf(path)[0].sets, ['maps'])
    assert.deepEqual(await loadInto(path, from('a.test', { id: 1 })), [0, 0, 0, 1])
  })

  it('keeps keys, OAI identifiers, tombstones and base in the copy that is served with options', async () => {
    const path = await catalogOf(sheet('a.csv', 'HistÃ³ricos,1', 'Gone,2'), { base: EX })
    await loadInto(path, [sheet('a.csv', 'HistÃ³ricos,1'), csv('title\nAÃ±o\n')], { complete: true })
    await loadInto(path, sheet('a.csv', 'HistÃ³ricos,1'), { base: EX })
    await loadInto(path, [from('a.test', { id: 1, title: 'A' }), from('b.test', { id: 1 })])
    const copy = await openCatalogFor(path, { fix: true })
    const identities = (file) => entriesOf(file).map(({ key, identifier, deleted }) => [key, identifier, deleted])
    assert.deepEqual(identities(copy.path), identities(path))
    assert.deepEqual([...new Set(live(copy.path))], ['Históricos', 'Año', 'A'])
    assert.equal(
      reading(copy.path, (catalog) => catalog.info().base),
      EX,
    )
    copy.close()
  })
})

describe('--complete', () => {
  it('removes nothing when no record was read', async () => {
    const path = await catalogOf(sheet('a.csv', 'A,1'))
    for (const input of [sheet('a.csv'), feed(), feed({ id: 9 })]) {
      const result = await load(path, input, { complete: true })
      assert.deepEqual([result.removed, result.conforms, codes(result).at(-1)], [0, false, 'nothing-removed'])
    }
  })
})

describe('the driver and openaire sets', () => {
  it('hold open access, and openaire funded results too', async () => {
    const [level, grant] = ['info:eu-repo/semantics/', 'info:eu-repo/grantAgreement/EC/FP7/12345']
    const rows = [
      ['Open', `${level}openAccess`],
      ['Closed', `${level}closedAccess`],
      ['Funded', `${level}restrictedAccess`, grant],
      ['Embargoed', `${level}embargoedAccess`, '', '||info:eu-repo/date/embargoEnd/2099-01-01'],
      ['In words', 'Acceso restringido'],
    ].map(([title, rights, relation = '', end = ''], n) => [
      title,
      rights,
      relation,
      `2002${end}`,
      EX + n,
      'Roca',
      `${level}article`,
    ])
    const path = await catalogOf(csv(`title,rights,relation,date,identifier,creator,type\n${rows.join('\n')}\n`))
    const inSet = (set) => entriesOf(path).flatMap(({ title, sets }) => (sets.includes(set) ? title : []))
    assert.deepEqual([inSet('driver'), inSet('openaire')], [['Open'], ['Open', 'Funded']])
  })
})

describe('--only-valid', () => {
  const options = { profile: 'usal', onlyValid: true }

  it('withdraws a stored record whose new version is not valid, and counts it', async () => {
    for (const input of [from('a.test', { id: 1, title: 'A' }), sheet('a.csv', 'A,1'), sheet('a.csv', `A,${EX}1`)]) {
      const path = await loadedInTurn([input, sheet('b.csv', 'B,1')])
      const result = await load(path, input, options)
      assert.deepEqual([result.removed, codes(result).at(-1), live(path)], [1, 'record-withdrawn', ['B']])
      assert.deepEqual(await loadInto(path, input, options), [0, 0, 0, 0])
      assert.deepEqual([await loadInto(path, input), entriesOf(path).length], [[1, 0, 0, 0], 2])
    }
  })
})
