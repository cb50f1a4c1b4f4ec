import assert from 'node:assert/strict'
import { execFile, spawnSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { load } from '../../src/catalog/load/load.js'
import { QDC_FORMAT } from '../../src/formats/dcxml/render.js'
import { readRecords, validate } from '../../src/pipeline/api.js'
import { catalogOf, csv, entriesOf, numbered, quadsOf } from '../catalog/support.js'
import { provider, texts, WRONG_REQUESTS } from '../publish/oai/support.js'
import { ROOT, scratchFile, scratchFolder } from '../support/cli.js'
import { assertSameGraph } from '../support/graphs.js'
import { recordCounts, sharedPath } from '../support/shared.js'

const XS = 'xmlns="http://www.w3.org/2001/XMLSchema"'

/** The suite's schemas, with DCMI's container for qualified records in the namespace that dckit serves. */
function responseSchema(prefix) {
  if (prefix !== 'qdc') return sharedPath('suites/oai-pmh/response.xsd')
  return scratchFile(
    'qdc.xsd',
    `<schema ${XS} targetNamespace="${QDC_FORMAT.namespace}">
      <include schemaLocation="${sharedPath('suites/dcmi/xsd/qualifieddc.xsd')}"/>
      <import namespace="http://www.openarchives.org/OAI/2.0/" schemaLocation="${sharedPath('suites/oai-pmh/OAI-PMH.xsd')}"/>
    </schema>`,
  )
}

function assertValid(responses, prefix) {
  const folder = scratchFolder()
  responses.forEach((xml, index) => writeFileSync(join(folder, `${index}.xml`), xml))
  const env = { ...process.env, XML_CATALOG_FILES: sharedPath('suites/oai-pmh/catalog.xml') }
  const args = ['--nonet', '--noout', '--schema', responseSchema(prefix), ...readdirSync(folder)]
  const { status, stderr } = spawnSync('xmllint', args, { cwd: folder, env, encoding: 'utf8' })
  assert.equal(status, 0, stderr?.replace(/.* validates\n/g, '').slice(0, 3000))
}

async function pagesOf(oai, verb, rest = '') {
  const pages = [await oai.ask(`verb=${verb}${rest}`)]
  for (let token; (token = texts(pages.at(-1), 'resumptionToken')[0]);) {
    pages.push(await oai.ask(`verb=${verb}&resumptionToken=${token}`))
  }
  return pages
}

describe('OAI-PMH over the real records', function () {
  this.timeout(600_000)
  const files = recordCounts().filter(({ live }) => live > 0)
  let path, oai
  before(async () => {
    path = await catalogOf([...files.map((file) => file.path), join(ROOT, 'examples/feed.xml')])
    oai = provider(path)
  })
  after(() => oai.close())

  it('answers every verb and error validly', async () => {
    const { identifier } = entriesOf(path)[0]
    const queries = [
      ...['verb=Identify', 'verb=ListMetadataFormats', `verb=GetRecord&metadataPrefix=oai_dc&identifier=${identifier}`],
      ...Object.values(WRONG_REQUESTS).flat(),
    ]
    const minting = provider(await catalogOf(csv(numbered(1))))
    assertValid([
      ...(await Promise.all(queries.map(oai.ask))),
      await minting.ask('verb=Identify').finally(minting.close),
      ...(await pagesOf(oai, 'ListSets')),
      ...(await pagesOf(oai, 'ListIdentifiers', '&metadataPrefix=oai_dc')),
    ])
  })

  for (const prefix of ['oai_dc', 'qdc']) {
    it(`lists every record validly in ${prefix}`, async () => {
      const pages = await pagesOf(oai, 'ListRecords', `&metadataPrefix=${prefix}`)
      assertValid(pages, prefix)
      assert.equal(new Set(pages.flatMap((page) => texts(page, 'identifier'))).size, entriesOf(path).length)
    })
  }

  for (const profile of ['driver', 'openaire']) {
    it(`has in the set ${profile} exactly what validates as it is harvested, and has the right access level`, async () => {
      const pages = async (rest) =>
        (await pagesOf(oai, 'ListRecords', `&metadataPrefix=oai_dc${rest}`)).map((content, n) => ({
          content,
          name: `${n}.xml`,
        }))
      const inSet = await validate(await pages(`&set=${profile}`), { profile })
      assert.deepEqual([inSet.conforms, inSet.records > 0], [true, true])
      let admitted = 0
      for await (const { quads } of readRecords(await pages(''), { profile, onlyValid: true, onFinding() {} })) {
        const has = (pattern) => quads.some(({ object }) => pattern.test(object.value))
        const isFunded = profile === 'openaire' && has(/^info:eu-repo\/grantAgreement\//)
        if (isFunded || !has(/^info:eu-repo\/semantics\/(?:closed|restricted|embargoed)Access/)) admitted++
      }
      assert.equal(inSet.records, admitted)
    })
  }

  it('lets Catmandu collect every record', async () => {
    const served = provider(path)
    const url = `${await served.app.listen({ port: 0, host: '127.0.0.1' })}/oai`
    const args = ['convert', 'OAI', '--url', url, '--metadataPrefix', 'oai_dc', 'to', 'JSON', '--line_delimited', '1']
    const { stdout } = await promisify(execFile)('catmandu', args, { maxBuffer: 1 << 30 }).finally(served.close)
    const collected = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    assert.deepEqual(
      collected.map(({ _identifier, _status, title }) => [_identifier, _status === 'deleted', title !== undefined]),
      entriesOf(path).map(({ identifier, deleted, title }) => [identifier, deleted, title !== undefined]),
    )
  })

  it('gives back each file as it was loaded, and sees no change in it afterwards', async () => {
    for (const { file, path: source } of files) {
      const catalog = await catalogOf(source)
      assertSameGraph(await quadsOf(catalog), await quadsOf(source))
      const { added, changed, unchanged, removed, records } = await load(catalog, source, { complete: true })
      assert.deepEqual([added, changed, unchanged, removed], [0, 0, records, 0], file)
    }
  })
})
