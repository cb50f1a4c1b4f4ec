import assert from 'node:assert/strict'
import { readTable } from '../support.js'

const TWO = [
  ['dc:title Ríos', 'dc:creator Gil, Ana'],
  ['dc:title Mares', 'dc:creator Paz'],
]

describe('the CSV reader', () => {
  for (const [name, text] of Object.entries({
    commas: 'Title,Creator\nRíos,"Gil, Ana"\nMares,Paz',
    semicolons: '\ufeffTítulo;Autor\r\nRíos;Gil, Ana\r\nMares;Paz\r\n',
    tabs: 'Títol\tAutor\rRíos\tGil, Ana\rMares\tPaz\r',
    pipes: 'title|creator\nRíos|Gil, Ana\nMares|Paz\n',
    'a sep= line': 'sep=~\ntitle~creator\nRíos~Gil, Ana\nMares~Paz\n',
    'title rows': 'Inventory, 2020, final\nDate:;May\n\nTitle;Creator;Subject\nRíos;Gil, Ana;\nMares;Paz;\n',
    'labels over names': 'Título,Autor\ndc.title,dc.creator\nRíos,"Gil, Ana"\nMares,Paz',
    'blank rows and columns': '\n,,,\n,Title,,Creator,\n,Ríos,,"Gil, Ana",\n , ,,\n,Mares,,Paz\n\n',
    'a Markdown fence': '```csv\nTitle,Creator\nRíos,"Gil, Ana"\nMares,Paz\n```\n',
    'a repeated header': 'Title,Creator\nRíos,"Gil, Ana"\n\ufeffTitle,Creator\nMares,Paz',
    'the vertical form': 'Elementos DC;Datos;Datos\nTÍTULO;Ríos;Mares\nAUTOR (ES);Gil, Ana;Paz\nIDIOMA;;',
    'repeated forms': 'Ficha\nTÍTULO;Ríos\nAUTOR (ES);Gil, Ana\nTÍTULO;Mares\nAUTOR (ES);Paz\n',
  })) {
    it(`reads ${name}`, async () => {
      const { values, diagnostics } = await readTable(text)
      assert.deepEqual(values, TWO)
      assert.ok(diagnostics.every(({ problem }) => problem.severity === 'info'))
    })
  }

  for (const [header, ...expected] of [
    ['title[es]', 'dc:title x@es'],
    ['dc.title[*]', 'dc:title x'],
    ['dc.title[]', 'dc:title x'],
    ['dc.title[en_US]', 'dc:title x@en-US'],
    ['title@es', 'dc:title x@es'],
    ['title_ca', 'dc:title x@ca'],
    ['Dublin Core:Title', 'dc:title x'],
    ['dcterms:title @fr ^^literal §private', 'dcterms:title x@fr'],
    ['Título (es)', 'dc:title x@es'],
    ['TÍTULO (ES)', 'dc:title x@es'],
    ['Title (English)', 'dc:title x@en'],
    ['AUTOR (ES)', 'dc:creator x'],
    ['Colaborador(es)', 'dc:contributor x'],
    ['TIPO (en español, ver anexo)', 'dc:type x@es'],
    ['TIPO (en inglés, ver anexo)', 'dc:type x@en'],
    ['FORMATO tipo/subtipo (ver anexo)', 'dc:format x'],
    ['IDENTIFICADOR (URI)', 'dc:identifier x'],
    ['Date (YYYY-MM-DD)', 'dc:date x'],
    ['Date (of birth)', 'local:Date__x28_of_birth_x29_ x'],
    ['Nº de cel·la', 'local:No_de_cel·la x'],
    ['Height [cm]', 'local:Height__x5B_cm_x5D_ x'],
    ['Subject 2', 'dc:subject x'],
    ['Relation (isPartOf)', 'dcterms:isPartOf x'],
    ['dc.identifier.isbn13', 'local:identifier.isbn13 x'],
    ['dcterms:issued[W3CDTF]', 'dcterms:issued x^^dcterms:W3CDTF'],
    ['Identifier (DOI)', 'dc:identifier x^^local:DOI'],
    ['Materia (CDU)[es]', 'dc:subject []', 'rdf:value x@es', 'dcam:memberOf <dcterms:UDC>'],
  ]) {
    it(`understands the header ${header}`, async () => {
      assert.deepEqual((await readTable(`dc:source;${header}\n;x`)).values, [expected])
    })
  }

  it('keeps repeated columns, and splits only on || and the separator', async () => {
    const text = 'subject,subject,dc.title,dc.title[*]\na||b;c,d,,T'
    const lines = (...subjects) => [[...subjects.map((subject) => `dc:subject ${subject}`), 'dc:title T']]
    assert.deepEqual((await readTable(text)).values, lines('a', 'b;c', 'd'))
    assert.deepEqual((await readTable(text, 'csv', { separator: ';' })).values, lines('a', 'b', 'c', 'd'))
  })

  it('does not split the names of a single column', async () => {
    const { values } = await readTable('Creator\nGil, Ana\nPaz, Luis\n')
    assert.deepEqual(values, [['dc:creator Gil, Ana'], ['dc:creator Paz, Luis']])
  })

  it('gives each value its line, column and row, in every chunk', async () => {
    const { records } = await readTable('sep=,\nTitle,Creator\n' + `"a\n${'b'.repeat(999)}",c\n`.repeat(1200))
    const place = { file: 'input.csv', line: 2402, column: 2, row: 1201, field: 'Creator' }
    assert.deepEqual(records.at(-1).statements[1].place, place)
    assert.deepEqual(records.at(-1).columns, ['Title', 'Creator'])
  })

  it('keeps and reports cells beyond the header', async () => {
    const { values, codes } = await readTable('Title,Creator\nRíos,Gil, Ana\nMares,Paz\n')
    assert.deepEqual([values[0].at(-1), codes], ['local:column_3 Ana', ['cell-without-header']])
  })

  it('says when it knows no header, or there is none, or it changes', async () => {
    assert.ok((await readTable('Foo;Bar\na;b\n')).codes.includes('no-known-header'))
    const map = [{ field: 'column 1', property: 'dc:title' }]
    const { values, codes } = await readTable('Ríos,1999\nMares,2001\n', 'csv', { map })
    assert.deepEqual([values[0], codes], [['dc:title Ríos', 'local:column_2 1999'], ['no-header']])
    assert.deepEqual((await readTable('Title,Date\na,b\nDate,Title\nc,d')).codes, ['changed-header'])
  })

  it('keeps a row that looks like a total, with a warning', async () => {
    const { values, codes } = await readTable('Title,Extent\nTotal recall,3\nTotal,3')
    assert.deepEqual([values.length, codes], [2, ['total-row']])
  })

  it('names records by @id, else by id under the base', async () => {
    const text = '@id,id,Title\nhttp://example.org/a,1,A\n,2,B'
    const { records } = await readTable(text, 'csv', { base: 'http://example.org/item/' })
    const summary = records.map(({ subject, statements }) => `${subject.value} ${statements.length}`)
    assert.deepEqual(summary, ['http://example.org/a 2', 'http://example.org/item/2 2'])
  })

  it('takes DSpace authorities off their values, and keeps them', async () => {
    const { values } = await readTable('dc.contributor.author,dc.title\nGil::a1::600,std::map::at')
    assert.deepEqual(values, [['dc:creator Gil', 'local:dspace.authority Gil::a1::600', 'dc:title std::map::at']])
  })

  it('warns of what Excel has mangled, and takes guards off', async () => {
    const { values, codes } = await readTable(`Identifier;Title;Source\n9,78843E+12;'=1;'tis\n#NAME?;;`)
    assert.deepEqual(values[0], ['dc:identifier 9,78843E+12', 'dc:title =1', "dc:source 'tis"])
    assert.deepEqual(codes, ['mangled-value', 'mangled-value'])
  })

  it('does not take numbered values for the labels of a form', async () => {
    const { values } = await readTable('Title,Creator\nTitle 1,Author 1\nTitle 2,Author 2\nTitle 3,Author 3')
    assert.deepEqual(values[2], ['dc:title Title 3', 'dc:creator Author 3'])
  })

  it('keeps the place in the repository without a notice, in forms and tables', async () => {
    const form = 'Institución (Comunidad principal),U,\nColección,C,\nElementos DC,Datos,\nTÍTULO,A,B\n,A2,\nEDITOR,,'
    const place = ['local:Institución U', 'local:Colección C']
    const { values, codes } = await readTable(form)
    assert.deepEqual(values[0], [...place, 'dc:title A', 'dc:title A2'])
    assert.deepEqual([values[1], codes], [[...place, 'dc:title B'], []])
    const table = await readTable('INSTITUCION,Colección,Título\nU,C,A')
    assert.deepEqual([table.values, table.codes], [[[...place, 'dc:title A']], []])
  })
})
