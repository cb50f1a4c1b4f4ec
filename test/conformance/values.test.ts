import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { facetValues } from '../../src/catalog/search/facets.js'
import { convert } from '../../src/index.js'
import { summarise } from '../../src/publish/pages/summary.js'
import { dumbDown } from '../../src/transforms/dumb-down.js'
import { Hierarchy } from '../../src/vocabulary/hierarchy.js'
import { readAll } from '../support/formats.js'
import { recordCounts, sharedPath } from '../support/shared.js'

const datesOfRecords = (xml) =>
  xml
    .split(/<oai_dc:dc\b/)
    .slice(1)
    .map((record) => [...record.matchAll(/<dc:date>([^<]*)/g)].map(([, date]) => date))

describe('the records of a DSpace feed', () => {
  for (const { file, path } of recordCounts('oai_dc').filter(({ file }) => file.includes('nova-lisboa'))) {
    it(`lead with their date of publication: ${file}`, async () => {
      const written = datesOfRecords(readFileSync(path, 'utf8'))
      const published = written.map((dates) => dates.find((date) => !date.includes('T')))
      const { text } = await convert(path, { profile: 'openaire', fix: true, to: 'oai_dc' })
      assert.deepEqual(
        datesOfRecords(text).map(([first]) => first),
        published.map((date, at) => date ?? written[at][0]),
      )
      const { records } = await readAll(readFileSync(path), 'oai_dc')
      assert.deepEqual(
        records.map((record) => summarise(record, 'en', undefined).date),
        published,
      )
      const facets = (record) => facetValues(record, dumbDown(record, { hierarchy: new Hierarchy(), notify() {} }))
      assert.deepEqual(
        records.map((record) => new Map(facets(record)).get('year')),
        published.map((date) => date?.slice(0, 4)),
      )
    })
  }
})

describe('a DSpace export', () => {
  for (const [name, delimiter] of [
    ['utn-dspace-export.csv', ','],
    ['pucp-dspace-export.tab', '\t'],
  ]) {
    it(`keeps every value in its cell: ${name}`, async () => {
      const path = sharedPath(`more-records/${name}`)
      const valuesOf = (cell) =>
        cell
          .replace(/\r\n?/g, '\n')
          .replace(/^'(?=[=+@-])/, '')
          .split('||')
          .map((value) => value.trim())
          .filter(Boolean)
      const table = (text, options) => parse(text, { bom: true, ...options }).map((cells) => cells.map(valuesOf))
      assert.deepEqual(
        table((await convert(path, { to: 'csv' })).text),
        table(readFileSync(path), { delimiter, escape: delimiter === ',' ? '"' : '\\' }),
      )
    })
  }
})
