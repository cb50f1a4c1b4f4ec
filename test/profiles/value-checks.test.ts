import assert from 'node:assert/strict'
import { DC } from '../../src/model/namespaces.js'
import { checkValues } from '../../src/profiles/value-checks.js'
import { Hierarchy } from '../../src/vocabulary/hierarchy.js'
import { recordOf } from '../transforms/value-records.js'

function findings(turtle) {
  const record = recordOf(`:a ${turtle}.`, 'local:identifier.isbn rdfs:subPropertyOf dc:identifier.')
  const hierarchy = new Hierarchy().with(record.declarations)
  const found = []
  checkValues(record, hierarchy, (diagnostic) => found.push(diagnostic))
  return found
}

const subjectIn = (scheme, text) => `dc:subject _:n. _:n rdf:value "${text}"; dcam:memberOf dcterms:${scheme}`

describe('checkValues', () => {
  for (const [turtle, code] of [
    ['dc:identifier "ISBN 0306406153"', 'bad-isbn'],
    ['local:identifier.isbn "0306406153"', 'bad-isbn'],
    ['dc:source "0378-5954"^^local:ISSN', 'bad-issn'],
    ['dcterms:isPartOf "urn:issn:0378-5954"', 'bad-issn'],
    ['dc:relation "doi:10.1/x"', 'bad-doi'],
    ['dc:identifier "http://hdl.handle.net/10366"', 'bad-handle'],
    [subjectIn('DDC', '94'), 'bad-notation'],
    [subjectIn('MESH', 'D0063'), 'bad-authority-id'],
    ['dcterms:temporal "start=1939; end=1931"^^dcterms:Period', 'period-reversed'],
    ['dc:coverage "east=0; north=91"', 'coordinates-out-of-range'],
    ['dcterms:spatial "northlimit=1; southlimit=2"^^dcterms:Box', 'box-reversed'],
  ]) {
    it(`warns of ${turtle}`, () => {
      assert.deepEqual(
        findings(turtle).map(({ problem }) => [problem.code, problem.severity]),
        [[code, 'warning']],
      )
    })
  }

  it('says nothing of right values, unmarked ones, and what the shapes report', () => {
    const values = `dc:identifier "ISBN 0306406152", "0306406153", "doi:10.1000/182 (print)"; dc:title "ISBN 123";
      dc:source "Doi Suthep"; dc:date "soon"^^dcterms:Period; ${subjectIn('LCSH', 'Dams')}`
    assert.deepEqual(findings(values), [])
  })

  it('names the property that holds a value node', () => {
    const [{ focus, path, value }] = findings(subjectIn('UDC', '94(460'))
    assert.deepEqual([focus, path, value], ['http://example.org/a', DC + 'subject', '94(460'])
  })
})
