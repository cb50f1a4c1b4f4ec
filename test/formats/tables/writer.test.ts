import assert from 'node:assert/strict'
import fc from 'fast-check'
import { isomorphic } from 'rdf-isomorphic'
import { readSheet } from 'read-excel-file/node'
import { writer } from '../../../src/formats/tables/csv/writer.js'
import { WorkbookWriter } from '../../../src/formats/tables/xlsx/workbook-writer.js'
import { DC, DCAM_MEMBER_OF, DCTERMS, RDF_TYPE, RDF_VALUE, RDFS_LABEL, XSD } from '../../../src/model/namespaces.js'
import { encodePart, MemorySink } from '../../../src/model/output.js'
import { Statement } from '../../../src/model/statement.js'
import { blankNode, literal, namedNode } from '../../../src/model/terms.js'
import { writeAll } from '../../support/formats.js'
import { readTable } from './support.js'

const LOCAL = 'urn:dckit:local-terms:'
const ITEM = namedNode('http://example.org/1')
const TITLE = namedNode(DC + 'title')
const record = (subject, statements) => ({ subject, statements, place: { file: 'a' } })
const iris = (...values) => fc.constantFrom(...values).map(namedNode)

const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(...`añ😀 |=+-@'",;\t\n\r\0<&\u00a0\ufffe`, '||', '_x0041_'), maxLength: 5 }),
  fc.constantFrom('title', 'date', '007', 'a::b::600', 'http://example.org/x', '_:x', 'sep=;', '@id'),
)
const properties = iris(
  ...['title', 'identifier', 'audience'].map((name) => DC + name),
  ...['title', 'issued'].map((name) => DCTERMS + name),
  ...['date.accessioned', 'identifier.doi', 'Signatura', 'title', 'id', 'a(es)'].map((name) => LOCAL + name),
  'http://xmlns.com/foaf/0.1/name',
  'http://example.org/p[es]',
  RDF_TYPE.value,
)
const schemes = iris(DCTERMS + 'W3CDTF', DCTERMS + 'URI', DCTERMS + 'LCSH', XSD + 'date', LOCAL + 'DOI', 'tag:x')
const tags = fc.constantFrom('', '', 'es', 'en-US', 'udc', 'english', 'x-a')
const literals = fc.tuple(texts, fc.oneof(tags, schemes)).map(([text, tag]) => literal(text, tag))
const values = fc.oneof(
  { weight: 3, arbitrary: literals.map((object) => () => [object]) },
  iris('http://example.org/2', 'mailto:a@b.c').map((object) => () => [object]),
  fc.constant(() => [blankNode('r0')]),
  fc
    .tuple(literals, schemes)
    .map(([text, scheme]) => (key) => [blankNode(key), [RDF_VALUE, text], [DCAM_MEMBER_OF, scheme]]),
  fc
    .tuple(fc.constantFrom(RDF_VALUE, RDFS_LABEL), fc.constantFrom('', 'ca'))
    .map(([property, tag]) => (key) => [namedNode(`urn:x:${key}`), [property, literal('a b', tag)]]),
)
const descriptions = fc.tuple(fc.boolean(), fc.array(fc.tuple(properties, values), { minLength: 1, maxLength: 4 }))
const graphs = fc.array(descriptions, { maxLength: 3 }).map((all) =>
  all.map(([named, pairs], index) => {
    const subject = named ? namedNode(`http://example.org/r${index}`) : blankNode(`r${index}`)
    const statements = pairs.flatMap(([predicate, make], at) => {
      const [object, ...about] = make(`v${index}_${at}`)
      return [new Statement(subject, predicate, object), ...about.map((pair) => new Statement(object, ...pair))]
    })
    return { ...record(subject, statements), sharesBlankNodes: index === 0 }
  }),
)
const distinct = (statements) => statements.filter((one, at) => statements.findIndex((s) => s.equals(one)) === at)

async function rewrite(csv, change = (statement) => statement) {
  const { records } = await readTable(csv)
  const changed = records.map((one) => ({ ...one, statements: one.statements.map(change) }))
  return (await writeAll(changed, 'csv')).text
}

describe('the table writers', () => {
  for (const format of ['csv', 'tsv', 'xlsx']) {
    it(`write ${format} that reads back to the same graph`, async () => {
      const property = fc.asyncProperty(graphs, async (records) => {
        const { bytes, diagnostics } = await writeAll(records, format)
        assert.deepEqual(diagnostics, [])
        const { statements } = await readTable(bytes, format)
        assert.ok(isomorphic(distinct(statements), distinct(records.flatMap((one) => one.statements))))
      })
      await fc.assert(property, { seed: 4, numRuns: 100 })
    })
  }

  it('keep the labels of a vertical form', async () => {
    const { records } = await readTable('Institución,USAL\nElementos DC,Datos\nTítulo,Ríos\nAutor,Ana\nIdioma,spa')
    assert.equal((await writeAll(records, 'csv')).text.trim(), 'Institución,Título,Autor,Idioma\nUSAL,Ríos,Ana,spa')
  })

  it('write friendly headers, a mark for Excel, and guarded formulas', async () => {
    const { statements } = await readTable('Título (es),Materia (LCSH),dc.date.accessioned,foaf:name\n=1+1,A,B,C')
    const { text } = await writeAll([record(statements[0].subject, statements)], 'csv')
    assert.equal(text, "\ufeffdc:title[es],dc:subject[LCSH],dc.date.accessioned,foaf:name\n'=1+1,A,B,C\n")
  })

  it("hand back the user's columns, with no @id that can be derived", async () => {
    const csv =
      '\ufeffTítulo,Vacía,Materia,Materia,dc.contributor.author,URI,Identificador\nA,,,b||c,Gil::a1::600,u,urn:x:1\n'
    assert.equal(await rewrite(csv), csv)
    const shout = (statement) => statement.derive(statement.predicate, literal(statement.object.value.toUpperCase()))
    assert.equal(await rewrite('Título,Notas\na,b', shout), '\ufeffTítulo,Notas\nA,B\n')
    assert.equal(await rewrite('Title,@id\na,urn:x:1'), '\ufeffTitle,@id\na,urn:x:1\n')
  })

  it('move a value whose header no longer fits, and add @id when the subject would change', async () => {
    const toTitle = (statement) => statement.derive(TITLE, statement.object)
    assert.equal(await rewrite('Identifier,Date\nurn:x:1,', toTitle), '\ufeff@id,dc:title,Date\nurn:x:1,urn:x:1,\n')
  })

  it('join batches that have different columns', async () => {
    const sink = new MemorySink()
    const settings = { format: 'csv', prefixes: {} }
    const assembler = writer.assemble(sink, settings, assert.fail)
    for (const csv of ['dc:title,dc:date\na,b', 'dc:type,dc:title\nc,d']) {
      const { text, meta } = writer.render((await readTable(csv)).records, settings, assert.fail)
      await assembler.add(encodePart({ text, meta: JSON.parse(JSON.stringify(meta)) }))
    }
    await assembler.end()
    assert.equal(sink.bytes().toString(), '\ufeffdc:title,dc:date,dc:type\na,b,\nd,,c\n')
  })

  it('name the statements that a table cannot hold', async () => {
    const node = blankNode('n')
    const statements = [
      new Statement(ITEM, TITLE, literal('x'.repeat(40_000))),
      new Statement(ITEM, TITLE, node),
      new Statement(node, namedNode('urn:x:deep'), literal('inner')),
      new Statement(ITEM, TITLE, literal('named'), namedNode('urn:x:graph')),
    ]
    const { diagnostics } = await writeAll([record(ITEM, statements)], 'xlsx')
    assert.equal(diagnostics.length, 3)
    for (const [at, part] of [/"xxx/, /"inner"/, /"named"/].entries())
      assert.match(diagnostics[at].params.statement, part)
  })

  it('write the same workbook every time, with text that another library reads', async () => {
    const long = ['a', 'b'].map((letter) => letter.repeat(20_000))
    const statements = ['=1+1', ...long].map((text) => new Statement(ITEM, TITLE, literal(text)))
    const { bytes } = await writeAll([record(ITEM, statements)], 'xlsx')
    assert.deepEqual(await readSheet(bytes), [
      ['@id', 'dc:title', 'dc:title'],
      [ITEM.value, `=1+1||${long[0]}`, long[1]],
    ])
    assert.deepEqual((await writeAll([record(ITEM, statements)], 'xlsx')).bytes, bytes)
  })

  it('go on to another sheet when one is full', async () => {
    const sink = new MemorySink()
    const workbook = new WorkbookWriter(sink, ['dc:title'], [], 3)
    await workbook.add([['a'], ['b'], ['c']])
    await workbook.end()
    const { records } = await readTable(sink.bytes(), 'xlsx')
    assert.equal(records.map(({ place }) => `${place.sheet}!${place.row}`).join(), 'Records!2,Records!3,Records 2!2')
  })
})
