import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { MarcDecoder } from '../../src/formats/marc/encoding.js'
import { chunkRecords } from '../../src/formats/marc/iso2709-chunker.js'
import { parseRecord } from '../../src/formats/marc/iso2709.js'
import { shownText } from '../../src/formats/marc/record.js'
import { scratchFile } from '../support/cli.js'
import { readFile } from '../support/formats.js'
import { assertSameGraph } from '../support/graphs.js'
import { sharedPath } from '../support/shared.js'

const yaz = (...args) => execFileSync('yaz-marcdump', args, { maxBuffer: 1 << 28 })

/** Each subfield of a file as `245 a text`. */
async function ourSubfields(path) {
  const found = []
  for await (const records of chunkRecords([readFileSync(path)], path)) {
    const decoder = new MarcDecoder(records, undefined)
    const fields = records.flatMap(
      (bytes) => parseRecord(bytes, { file: path }, decoder, ({ problem }) => assert.fail(problem.code)).fields,
    )
    found.push(...fields.flatMap(({ tag, subfields }) => subfields.map(({ code, value }) => `${tag} ${code} ${value}`)))
  }
  return found
}

function theirSubfields(path, encoding) {
  const records = yaz('-f', encoding, '-t', 'utf8', '-o', 'json', path)
    .toString()
    .split(/^(?=\{)/m)
  const fields = records.flatMap((record) => JSON.parse(record).fields.flatMap(Object.entries))
  return fields.flatMap(([tag, { subfields = [] }]) =>
    subfields.flatMap(Object.entries).map(([code, value]) => `${tag} ${code} ${shownText(value)}`),
  )
}

describe('real MARC records', () => {
  for (const name of ['loc-character-set-marc8', 'selected-marc8', 'loc-character-set-utf8', 'multilingual-30-utf8']) {
    it(`decodes ${name} as yaz-marcdump does`, async () => {
      const path = sharedPath(`records/marc/${name}.mrc`)
      assert.deepEqual(await ourSubfields(path), theirSubfields(path, name.split('-').at(-1)))
    })
  }

  it('decodes Arabic, Hebrew and East Asian scripts in MARC-8 as yaz-marcdump does', async () => {
    const original = sharedPath('records/marc/multilingual-30-utf8.mrc')
    const path = scratchFile('marc8.mrc', yaz('-f', 'utf8', '-t', 'marc8', '-l', '9=32', '-o', 'marc', original))
    const ours = await ourSubfields(path)
    for (const script of [/\p{sc=Arabic}/u, /\p{sc=Hebrew}/u, /\p{sc=Han}/u, /\p{sc=Hangul}/u])
      assert.match(ours.join(), script)
    assert.deepEqual(ours, theirSubfields(path, 'marc8'))
  })

  for (const [one, other] of [
    ['marc/loc-character-set-marc8.mrc', 'marc/loc-character-set-utf8.mrc'],
    ['marcxml/multilingual-30.xml', 'marc/multilingual-30-utf8.mrc'],
  ]) {
    it(`gives ${one} the graph of its twin`, async () => {
      const read = (file) => readFile(sharedPath(`records/${file}`), file.split('/')[0])
      assertSameGraph((await read(one)).statements, (await read(other)).statements)
    })
  }
})
