import assert from 'node:assert/strict'
import texts from '#locales/workbench'
import { convert, validate } from '../../src/index.js'
import { BUILT_IN_PROFILES } from '../../src/profiles/built-in.js'
import { Engine } from '../../src/workbench/page/engine.js'
import { addRecords, MOST_MEGABYTES } from '../../src/workbench/page/files.js'
import { Session } from '../../src/workbench/page/session.js'
import { chooseLanguage } from '../../src/workbench/page/words.js'
import { perform } from '../../src/workbench/worker/perform.js'

const SHEET = `Zq,Creator,Date,Type,Identifier
Ríos,"Gil, Eva",2019,Book,a-1
Montes,"Paz, Ana",hacia el año 1950 o poco más,Book,a-2
`
const OPEN_ACCESS = 'info:eu-repo/semantics/openAccess'

/** A worker in this thread. */
async function startWorker() {
  let isRunning = true
  const port = {
    terminate: () => (isRunning = false),
    postMessage: (request) => perform(request, (data) => isRunning && port.onmessage({ data })),
  }
  return port
}

async function sessionWith(content, setup = {}, name = 'records.csv') {
  const session = new Session(new Engine(startWorker), 'en')
  await session.configure({ records: [new File([content], name)], profile: 'openaire', ...setup })
  return session
}

function answer(session, like, text) {
  const row = session.answers.all.find((one) => Object.entries(like).every(([key, value]) => one[key] === value))
  assert.ok(row, `no question like ${JSON.stringify(like)}`)
  return session.answer([row], () => text)
}

async function mended() {
  const session = await sessionWith(SHEET)
  await session.check()
  await answer(session, { field: 'Zq' }, 'dc:title')
  await answer(session, { rule: 'access-level-missing' }, OPEN_ACCESS)
  return session
}

const titlesOf = (session, code) =>
  session.faults.flatMap(({ findings }) => findings.filter((one) => one.code === code).map(({ title }) => title))

describe('the workbench', () => {
  it('describes every built-in profile', () => {
    assert.deepEqual(Object.keys(texts.profiles).sort(), [...BUILT_IN_PROFILES].sort())
  })

  it('speaks the first wanted language that it knows', () => {
    assert.equal(chooseLanguage([null, 'gl-ES', 'CA-es', 'es']), 'ca')
    assert.equal(chooseLanguage(['fr']), 'en')
  })

  it('asks about columns only when some are unread', async () => {
    for (const [header, step] of [
      ['Zq', 'columns'],
      ['Title', 'verdict'],
    ]) {
      const session = await sessionWith(SHEET.replace('Zq', header))
      await session.check()
      assert.equal(session.step, step)
    }
  })

  it('counts the records that conform as answers come and go, and keeps each question in its place', async () => {
    const session = await mended()
    const order = () => session.answers.all.map(({ kind, field, value }) => [kind, field, value])
    const before = order()
    assert.equal(session.review.conforming, 1)
    await answer(session, { kind: 'value', field: 'dc:date' }, '1950')
    assert.deepEqual([session.review.conforms, session.verdict.conforms], [true, false])
    assert.deepEqual(order(), before)
    await answer(session, { kind: 'value', field: 'dc:date' }, ' ')
    assert.deepEqual([session.review.conforming, session.review.needed], [1, 1])
  })

  it('never shows the result of older answers as current', async () => {
    const session = await mended()
    void answer(session, { kind: 'value', field: 'dc:date' }, '1950')
    await new Promise((resolve) => setImmediate(resolve))
    await answer(session, { rule: 'access-level-missing' }, undefined)
    assert.deepEqual([session.isCurrent, session.review.conforming, session.answers.written.length], [true, 0, 2])
  })

  it('points at the answer that cannot be used, or that breaks the profile', async () => {
    const session = await mended()
    await answer(session, { kind: 'value', field: 'dc:date' }, '{nowhere}')
    assert.equal(session.trouble.row.answer, '{nowhere}')
    assert.match(session.trouble.failure.messages.en, /^"nowhere" is neither/)
    await answer(session, { kind: 'value', field: 'dc:date' }, 'long ago')
    assert.equal(session.trouble, undefined)
    const remarked = session.answers.all.filter((row) => session.answers.remarksOn(row).length > 0)
    assert.deepEqual(
      remarked.map((row) => row.answer),
      ['long ago'],
    )
  })

  for (const to of ['csv', 'oai_dc', 'turtle']) {
    it(`gives each fault the title of its record in ${to}, though records have no address`, async () => {
      const content = 'Title,Date\nRíos,2019\nMontes,someday\nValles,never'
      const { bytes } = await convert({ content, name: 'a.csv' }, { to })
      const session = await sessionWith(bytes, {}, `records.${{ oai_dc: 'xml', turtle: 'ttl' }[to] ?? to}`)
      await session.check()
      assert.deepEqual(titlesOf(session, 'creator-missing'), ['Ríos', 'Montes', 'Valles'])
      const dates = session.faults.flatMap(({ findings }) => findings).filter(({ value }) => value === 'someday')
      assert.deepEqual([...new Set(dates.map(({ title }) => title))], ['Montes'])
    })
  }

  it("takes a DCTAP and shapes of the user's own", async () => {
    const shapes = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix dc: <http://purl.org/dc/elements/1.1/> .
      [] sh:targetSubjectsOf dc:title ; sh:property [ sh:path dc:rights ; sh:minCount 1 ] .`
    const rules = [new File(['propertyID,mandatory\ndc:subject,true'], 'tap.csv'), new File([shapes], 'shapes.ttl')]
    const session = await sessionWith('dc:title\nRíos', { profile: undefined, rules })
    await session.check()
    assert.deepEqual(session.answers.all.map(({ field }) => field).sort(), ['dc:rights', 'dc:subject'])
  })

  it('asks about subjects that resemble an entry of a vocabulary', async () => {
    const vocabulary = [new File(['label,iri\nHistoria agraria,https://vocab.example.org/1'], 'subjects.csv')]
    const session = await sessionWith('Title,Subject\nRíos,Historia agrria', { vocabulary })
    await session.check()
    assert.equal(session.answers.all.find(({ kind }) => kind === 'link').proposal, 'https://vocab.example.org/1')
  })

  it('knows its own sheet among the next records, and asks its questions no more', async () => {
    const first = await mended()
    const next = new Session(new Engine(startWorker), 'ca')
    await addRecords(next, [first.review.sheet, new File([SHEET], 'next.csv')], [])
    await next.configure({ profile: 'openaire' })
    await next.check()
    assert.deepEqual([next.setup.records.length, next.review.needed, next.answers.unsaved], [1, 1, false])
  })

  it('writes only the records that conform, and tells what a format could not hold', async () => {
    const session = await mended()
    const { setup, mending } = session
    const { blob } = await session.run('convert', setup, mending, { to: 'oai_dc', onlyValid: true })
    const { conforms, records } = await validate({ content: await blob.text(), name: 'a.xml' }, { profile: 'openaire' })
    assert.deepEqual([conforms, records], [true, 1])
    const { notices } = await session.run('convert', setup, { fix: true }, { to: 'oai_openaire' })
    assert.ok(notices.some(({ findings }) => findings[0].message.includes('Zq')))
  })

  it('writes a sheet that conforms without the answers, under the terms that its columns stand for', async () => {
    const session = await mended()
    const writing = { to: 'xlsx', onlyValid: true, termHeaders: true }
    const { blob } = await session.run('convert', session.setup, session.mending, writing)
    const content = new Uint8Array(await blob.arrayBuffer())
    const { conforms, records } = await validate({ content, name: 'a.xlsx' }, { profile: 'openaire' })
    assert.deepEqual([conforms, records], [true, 1])
  })

  it('stops when cancelled, and goes on when asked', async () => {
    const session = await sessionWith(SHEET)
    const checking = session.check()
    await new Promise((resolve) => (session.onChange = () => session.activity && resolve()))
    session.cancel()
    await checking
    assert.deepEqual([session.verdict, session.trouble, session.cancelled], [undefined, undefined, true])
    await session.resume()
    assert.equal(session.review.records, 2)
  })

  it('explains a file that it cannot read, in every language', async () => {
    const session = await sessionWith('%PDF-1.7\n\0\0', {}, 'thesis.pdf')
    await session.check()
    const { expected, messages } = session.trouble.failure
    assert.ok(expected && messages.es.startsWith('thesis.pdf') && messages.es !== messages.en)
  })

  it('names the command for files past its limit, without reading them', async () => {
    const session = new Session(new Engine(startWorker), 'en')
    const notes = []
    await addRecords(session, [{ name: 'all.xml', size: MOST_MEGABYTES * 2 ** 20 + 1 }], notes)
    assert.deepEqual(session.setup.records, [])
    assert.match(notes[0].text(), /50 MB.*dckit review "all\.xml"/)
  })
})
