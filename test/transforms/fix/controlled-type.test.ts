import assert from 'node:assert/strict'
import { convert } from '../../../src/index.js'

const SEMANTICS = 'info:eu-repo/semantics/'

describe('--fix for a harvester', () => {
  async function types(cell, profile) {
    const { text } = await convert(
      { name: 'a.csv', content: `Título,Tipo\nA,${cell}\n` },
      { profile, fix: true, to: 'ntriples' },
    )
    return Array.from(text.matchAll(/\/type> "(.*?)"/g), ([, type]) => type)
  }

  for (const [cell, term] of [
    ['Informe interno||Internal report', 'report'],
    ['Charla de conferencia||Conference lecture', 'conferenceObject'],
    ['Tesis doctoral||Doctoral thesis', 'doctoralThesis'],
    ['Trabajo fin de carrera', 'bachelorThesis'],
    ['Informe de conferencia||Conference report', 'conferenceObject'],
    ['Artículo de investigación externa||External research report', 'report'],
    ['Trabajo de investigación||Research paper', 'workingPaper'],
  ]) {
    it(`adds ${term} before ${cell}`, async () => {
      assert.deepEqual(await types(cell, 'driver'), [SEMANTICS + term, ...cell.split('||')])
    })
  }

  it('respells a slip in a controlled type, and adds none beside it', async () => {
    assert.deepEqual(await types(`${SEMANTICS}Article||Libro`, 'driver'), [`${SEMANTICS}article`, 'Libro'])
  })

  it('serves each of several profiles, in any order', async () => {
    for (const profiles of [
      ['usal', 'driver'],
      ['driver', 'usal'],
    ]) {
      assert.deepEqual(await types('Libro', profiles), [`${SEMANTICS}book`, 'Libro'])
      assert.deepEqual(await types(`${SEMANTICS}book`, profiles), [`${SEMANTICS}book`, 'Book'])
    }
  })
})
