import assert from 'node:assert/strict'
import { readAll } from '../../support/formats.js'

const rdfXml = (body, attributes = '') => `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
  xmlns:ex="http://example.org/" xmlns:its="http://www.w3.org/2005/11/its" ${attributes}>
  <rdf:Description rdf:about="http://example.org/k" rdf:version="1.2">${body}</rdf:Description></rdf:RDF>`

describe('RDF 1.2', () => {
  for (const [name, document] of Object.entries({
    'rdf:annotation': rdfXml('<ex:a rdf:annotation="http://example.org/note">3</ex:a>'),
    'rdf:annotationNodeID': rdfXml('<ex:a rdf:annotationNodeID="n">3</ex:a>'),
    'rdf:parseType': rdfXml('<ex:a rdf:parseType="Triple"><rdf:Description ex:b="c"/></ex:a>'),
    'its:dir': rdfXml('<ex:a xml:lang="ar">kite</ex:a>', 'its:dir="rtl"'),
  })) {
    it(`is refused in RDF/XML: ${name}`, () =>
      assert.rejects(readAll(document, 'rdfxml'), { code: 'not-rdf-1.1', message: new RegExp(name) }))
  }

  it('is not implied by a version alone', async () => {
    const triple = '<http://example.org/k> <http://example.org/a> "3" .\n'
    for (const [text, format] of [
      [rdfXml('<ex:a>3</ex:a>', 'rdf:version="1.2" its:version="2.0"'), 'rdfxml'],
      [`VERSION "1.2"\n${triple}`, 'turtle'],
      [`@version "1.2" .\n${triple}`, 'trig'],
      [`VERSION "1.2"\n${triple}`, 'ntriples'],
    ]) {
      const { statements, diagnostics } = await readAll(text, format)
      assert.deepEqual([statements.map(({ object }) => object.value), diagnostics], [['3'], []], format)
    }
  })
})
