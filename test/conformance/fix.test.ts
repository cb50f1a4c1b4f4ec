import assert from 'node:assert/strict'
import { pathToFileURL } from 'node:url'
import { detectFormat } from '../../src/formats/detect.js'
import { fileSource } from '../../src/formats/file-source.js'
import { DC } from '../../src/model/namespaces.js'
import { DEFAULT_PREFERENCES } from '../../src/model/value-preferences.js'
import { checkScheme } from '../../src/schemes/public.js'
import { Fixer } from '../../src/transforms/fix/fixer.js'
import { linkAll } from '../transforms/link/link-all.js'
import { Hierarchy } from '../../src/vocabulary/hierarchy.js'
import { readFile } from '../support/formats.js'
import { recordCounts, sharedPath } from '../support/shared.js'
import { linesOf } from '../transforms/value-records.js'

const PREFERENCES = [
  DEFAULT_PREFERENCES,
  { languages: 'ISO639-3', types: 'usal', times: false },
  { languages: 'RFC5646', types: 'eu-repo', times: true },
]

async function recordsOf(path) {
  const { name } = await detectFormat(await fileSource(path))
  return (await readFile(path, name, { documentIri: pathToFileURL(path).href })).records
}

const hierarchyOf = (records) => new Hierarchy().with(records.flatMap(({ declarations = [] }) => declarations))

function fixAll(records, preferences = DEFAULT_PREFERENCES) {
  const fixer = new Fixer({ preferences, hierarchy: hierarchyOf(records) })
  return records.map((record) => fixer.fix(record, () => {}))
}

const link = (records) => linkAll(records, hierarchyOf(records))

async function fixedValues(file, element) {
  const statements = fixAll(await recordsOf(sharedPath(`records/oai_dc/${file}`))).flatMap(
    (record) => record.statements,
  )
  const values = statements.filter(({ predicate }) => element === undefined || predicate.value === DC + element)
  assert.ok(values.length > 0)
  return values.map(({ object }) => object.value)
}

describe('repair and linking of real records', () => {
  for (const { file, path } of recordCounts().filter(({ live }) => live > 0)) {
    it(`change nothing the second time in ${file}`, async () => {
      const records = await recordsOf(path)
      for (const preferences of PREFERENCES) {
        const once = fixAll(records, preferences)
        fixAll(once, preferences).forEach((twice, index) => assert.equal(twice, once[index]))
      }
      const linked = link(records)
      assert.deepEqual(link(linked).map(linesOf), linked.map(linesOf))
    })
  }

  it('leave no mojibake in a garbled harvest', async () => {
    for (const page of ['00', '01', '86', '87-last']) {
      const values = await fixedValues(`univ-nova-lisboa-dspace-page-${page}.xml`)
      assert.deepEqual(
        values.filter((value) => /[ÃÂ][\x80-\xbf]|â€/.test(value)),
        [],
      )
    }
  })

  it('make every timestamp of a harvest W3CDTF', async () => {
    const dates = await fixedValues('mit-libguides.xml', 'date')
    assert.deepEqual(
      dates.filter((date) => !checkScheme('W3CDTF', date)),
      [],
    )
  })
})
