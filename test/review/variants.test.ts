import assert from 'node:assert/strict'
import { findVariants } from '../../src/review/variant-groups.js'

/** The first spelling is the commoner. */
function proposals(texts, arePeople, chosen: string[] = []) {
  const spellings = texts.map((text, index) => ({ text, language: '', records: index === 0 ? 3 : 1 }))
  return findVariants(spellings, arePeople, new Set(chosen)).map(
    ({ variant, best }) => `${variant.text} > ${best.text}`,
  )
}

describe('variant spellings', () => {
  for (const [common, rare, arePeople, wins] of [
    ['Ruiz Gómez, Ana', 'Ana Ruiz Gomez', true, 'common'],
    ['Ruiz Gómez, Ana', 'Riuz Gómez, Ana', true, 'common'],
    ['Villarreal, Pau', 'Villareal, Pau', true, 'common'],
    ['RUIZ GOMEZ, ANA', 'Ruiz Gómez, Ana', true, 'rare'],
    ['GESTION', 'GESTIÓN', false, 'rare'],
    ['Universidad de Ejemplo', 'Univerisdad de Ejemplo', false, 'common'],
    ['Higher education', 'Education, Higher', false, 'common'],
  ] as const) {
    it(`joins ${common} and ${rare}`, () => {
      assert.deepEqual(proposals([common, rare], arePeople), [
        wins === 'rare' ? `${common} > ${rare}` : `${rare} > ${common}`,
      ])
    })
  }

  for (const [one, other, arePeople] of [
    ['García López, Juan', 'López García, Juan', true],
    ['Ruiz, Francisco', 'Ruiz, Francisca', true],
    ['Fernández, Ana', 'Hernández, Ana', true],
    ['Ruiz, A. M.', 'Ruiz, A. N.', true],
    ['Census of 1910', 'Census of 1920', false],
    ['Law school', 'School law', false],
    ['Photographs', 'Photographers', false],
    ['Photographs', 'Photography', false],
    ['Macroeconomía', 'Microeconomía', false],
    ['género', 'gênero', false],
    ['C++', 'C', false],
  ] as const) {
    it(`keeps ${one} apart from ${other}`, () => assert.deepEqual(proposals([one, other], arePeople), []))
  }

  it('proposes the spelling that the user has chosen before', () => {
    assert.deepEqual(proposals(['Agua', 'AGUA', 'agua'], false, ['agua']), ['Agua > agua', 'AGUA > agua'])
  })
})
