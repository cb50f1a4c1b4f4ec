import assert from 'node:assert/strict'
import { describeTerm, termTree } from '../../src/index.js'
import { suggestAccessLevel } from '../../src/schemes/access-level.js'
import { conceptOf, conceptsNamed } from '../../src/schemes/concepts.js'
import { nearestType, suggestType, suggestVersion } from '../../src/schemes/resource-type.js'
import { typeEquivalents } from '../../src/schemes/type-names.js'
import { vocabularyAddress } from '../../src/transforms/link/addresses.js'
import { coarConcepts } from '../../src/vocabulary/coar.js'

const TYPE = 'http://purl.org/coar/resource_type/'
const OPEN = 'http://purl.org/coar/access_right/c_abf2'
const PUBLISHED = 'http://purl.org/coar/version/c_970fb48d4fbd8a85'
const SEMANTICS = 'info:eu-repo/semantics/'

describe('COAR concepts', () => {
  it('are found by any spelling', () => {
    const spellings = [
      `${TYPE}c_db06`,
      'https://vocabularies.coar-repositories.org/resource_types/c_db06/',
      `${SEMANTICS}doctoralThesis`,
      'TESIS DOCTORAL',
      'Tesis de doctorado',
      'tesi doctoral',
      'Tese de doutoramento',
      'text::thesis::doctoral thesis',
    ]
    for (const text of spellings) assert.equal(conceptOf(text, 'type')?.labels.ca, 'tesi doctoral', text)
    assert.equal(conceptOf('http://purl.org/dc/dcmitype/StillImage', 'type').labels.es, 'imagen fija')
    assert.equal(conceptOf('Acceso abierto', 'access').iri, OPEN)
    assert.equal(conceptOf(`${SEMANTICS}closedAccess`, 'access').labels.en, 'metadata only access')
    assert.equal(conceptOf('Versió publicada', 'version').iri, PUBLISHED)
    assert.equal(conceptOf(OPEN, 'type'), undefined)
  })

  it('are not guessed from a label that names two, or that misleads', () => {
    for (const text of [
      'Tesina',
      'comentario',
      'Artículo científico',
      'presentación de congreso',
      'article científic',
    ]) {
      assert.ok(conceptsNamed(text, 'type').length > 1, text)
      for (const vocabulary of ['coar', 'eu-repo', 'usal']) assert.equal(suggestType(text, vocabulary), undefined)
    }
    assert.equal(conceptOf('Folleto', 'type'), undefined)
  })

  it('all exist where the table of equivalents names them', () => {
    for (const { coar, coarBroader } of typeEquivalents()) {
      const named = [coar, coarBroader].filter(Boolean)
      assert.ok(named.length > 0 && named.every((iri) => coarConcepts('type').has(iri)), named.join())
    }
  })

  it('lead from each vocabulary to each other', () => {
    assert.equal(suggestType(`${TYPE}c_db06`, 'eu-repo'), `${SEMANTICS}doctoralThesis`)
    assert.equal(suggestType(`${TYPE}c_db06`, 'usal', true), 'Tesis doctoral')
    assert.equal(suggestType(`${TYPE}c_ecc8`, 'dcmi'), 'StillImage')
    assert.equal(suggestType('Documento de trabajo', 'coar'), `${TYPE}c_8042`)
    assert.equal(suggestAccessLevel(OPEN, 'eu-repo'), `${SEMANTICS}openAccess`)
    assert.equal(suggestAccessLevel('Accés obert', 'coar'), OPEN)
    assert.equal(suggestVersion(PUBLISHED, 'eu-repo'), `${SEMANTICS}publishedVersion`)
    assert.equal(suggestVersion(`${SEMANTICS}publishedVersion`, 'coar'), PUBLISHED)
  })

  it('give a record its nearest controlled type', () => {
    const cases = {
      'Informe interno': 'report',
      'Charla de conferencia': 'conferenceObject',
      'External research report': 'report',
      'Trabajo fin de carrera': 'bachelorThesis',
      'Text|Tesis|Tesis doctoral': 'doctoralThesis',
      'Otros|Informe técnico': 'report',
      'Still image': 'other',
    }
    for (const [types, term] of Object.entries(cases)) {
      assert.equal(nearestType(types.split('|'), 'eu-repo'), SEMANTICS + term, types)
    }
    for (const text of ['Text', 'Tesis', 'Tesina', 'Fotografía'])
      assert.equal(nearestType([text], 'eu-repo'), undefined)
    assert.equal(nearestType(['Libro', `${TYPE}c_93fc`], 'coar'), `${TYPE}c_93fc`)
  })

  it('are linked, unless DCMI has the type', () => {
    assert.equal(vocabularyAddress('Tesis doctoral', 'type').iri, `${TYPE}c_db06`)
    assert.equal(vocabularyAddress(`${TYPE}c_ddb1`, 'type').iri, `${TYPE}c_ddb1`)
    assert.equal(vocabularyAddress('Texto', 'type').iri, 'http://purl.org/dc/dcmitype/Text')
    assert.equal(vocabularyAddress('acceso abierto', 'rights').iri, OPEN)
  })

  it('are among the terms', async () => {
    const thesis = await describeTerm('tesis', { lang: 'es' })
    assert.deepEqual([thesis.kind, thesis.parents[0].label], ['class', 'texto'])
    assert.ok(thesis.refinements.some(({ label }) => label === 'tesis doctoral'))
    assert.ok((await describeTerm('coar:resource_type/c_db06')).equivalents.includes(`${SEMANTICS}doctoralThesis`))
    await assert.rejects(describeTerm('tesina'), /c_7a1f.*c_bdcc/)
    assert.ok((await termTree()).concepts.some(({ iri }) => iri === OPEN))
  })
})
