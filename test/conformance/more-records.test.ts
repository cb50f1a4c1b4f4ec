import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { readRecords, validate } from '../../src/index.js'
import { sharedPath } from '../support/shared.js'

const pathOf = (file) => sharedPath(`more-records/${file}`)
const DC = 'http://purl.org/dc/elements/1.1/'
const REFUSED = { 'bnr-unimarc.mrc': /UNIMARC/ }

async function recordsOf(file) {
  const records = []
  for await (const record of readRecords(pathOf(file))) records.push(record)
  return records
}

describe('more real records', () => {
  const listed = [...readFileSync(pathOf('README.md'), 'utf8').matchAll(/^\| `(.+?)` \| (\d+) \|/gm)]
  it('are listed with their counts', () => assert.ok(listed.length >= 13))

  // DataCite XML belongs with the OpenAIRE formats.
  for (const [, file, count] of listed.filter(([, name]) => name !== 'dataverse-datacite.xml')) {
    if (file in REFUSED) it(`refuses ${file} by name`, () => assert.rejects(validate(pathOf(file)), REFUSED[file]))
    else
      it(`finds ${count} records in ${file}`, async () => assert.equal((await recordsOf(file)).length, Number(count)))
  }

  it('takes each value of oai_dc in JSON to its element', async () => {
    const file = 'inah-oai-as-json.json'
    const elementsOf = ({ metadata }) =>
      Object.entries(metadata.oai_dc_dc)
        .filter(([key]) => key.startsWith('dc_'))
        .flatMap(([key, values]) => [values].flat().map(({ content }) => [key.slice(3), String(content ?? '').trim()]))
        .filter(([, text]) => text !== '')
        .map(([name, text]) => `${name.includes('.') ? 'urn:dckit:local-terms:' : DC}${name} ${text}`)
    const expected = JSON.parse(readFileSync(pathOf(file), 'utf8')).map((record) => new Set(elementsOf(record)))
    const found = (await recordsOf(file)).map(
      ({ quads }) => new Set(quads.map(({ predicate, object }) => `${predicate.value} ${object.value}`)),
    )
    assert.deepEqual(found, expected)
  })

  for (const [file, page] of Object.entries({
    'cambridge-dspace.xml': /^https?:\/\/www\.\w+\.cam\.ac\.uk\/handle\/(1810\/\d+)$/,
    'caltech-eprints.xml': /^http:\/\/authors\.library\.caltech\.edu\/(\d+)\/$/,
  })) {
    it(`names each record of ${file} by the page of its own OAI item`, async () => {
      for (const { subject, header } of await recordsOf(file)) {
        assert.equal(page.exec(subject.value)?.[1], header.identifier.split(':').at(-1), subject.value)
      }
    })
  }
})
