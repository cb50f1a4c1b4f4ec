import assert from 'node:assert/strict'
import { iso6392 } from 'iso-639-2'
import { iso6393 } from 'iso-639-3'
import { checkScheme, parseCountryCode, parseLanguageCode } from '../../src/schemes/public.js'
import { suggestType } from '../../src/schemes/resource-type.js'
import languagesFile from '#shipped/data/languages.tsv'
import equivalentsFile from '#shipped/data/type-equivalents.csv'
import { readTable } from '../../src/schemes/tables.js'

describe('the tables of the schemes', () => {
  it('hold what the ISO 639 packages hold; if not, run scripts/generate-language-table.ts', () => {
    const inPart3 = new Set(iso6393.map((language) => language.iso6393))
    const expected = iso6392
      .filter(({ iso6392B }) => iso6392B !== 'qaa-qtz')
      .map(({ name, iso6392B, iso6392T: code = iso6392B, iso6391 = '' }) => {
        return [code, iso6392B, iso6391, inPart3.has(code) ? 'yes' : 'no', name.split('; ')[0]]
      })
    const rows = readTable(languagesFile, '\t').map((row) => [...row.slice(0, 4), row[4].split('|')[0]])
    assert.deepEqual(rows, expected)
    assert.deepEqual(
      [...inPart3].filter((code) => !checkScheme('ISO639-3', code)),
      [],
    )
  })

  it('give every code of a language or country', () => {
    assert.deepEqual(parseLanguageCode('fre'), {
      name: 'French',
      part1: 'fr',
      part2B: 'fre',
      part2T: 'fra',
      part3: 'fra',
    })
    assert.deepEqual(parseCountryCode('ESP'), { alpha2: 'ES', alpha3: 'ESP', numeric: '724', name: 'Spain' })
  })

  it('leave each type as it is in its own vocabulary', () => {
    for (const [dcmi, english, spanish, euRepo] of readTable(equivalentsFile, ',')) {
      for (const [term, vocabulary] of [
        [dcmi, 'dcmi'],
        [english, 'usal'],
        [spanish, 'usal'],
        [euRepo, 'eu-repo'],
      ]) {
        if (term !== '') assert.equal(suggestType(term, vocabulary), term)
      }
    }
  })
})
