import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { FORMATS } from '../../src/formats/registry.js'
import * as library from '../../src/index.js'
import { BUILT_IN_PROFILES } from '../../src/profiles/built-in.js'
import { startBrowser } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { ROOT, scratchFile } from '../support/cli.js'

const REPORTS = ['text', 'json', 'csv', 'html', 'turtle']
const EXAMPLES = ['books.marcxml', 'books.mrc', 'faulty.csv', 'feed.xml', 'page.html', 'records.json', 'theses.ttl']
const SPARQL_SHAPES = `
  @prefix sh: <http://www.w3.org/ns/shacl#> .
  <urn:shape> sh:targetSubjectsOf <http://purl.org/dc/terms/title> ;
    sh:sparql [ sh:select "SELECT $this ?value { $this <http://purl.org/dc/terms/title> ?value }" ] .`

const file = (name, bytes) => ({ name, base64: Buffer.from(bytes).toString('base64') })
const example = (name) => readFileSync(join(ROOT, 'examples', name))

/** Runs one case and tells all that came of it. Its text goes into each bundle, so it may use nothing around it. */
const RUN = `async ({ convert, validate }, { call = 'convert', input, shapes, options }) => {
  const content = ({ name, base64 }) => ({ name, content: Uint8Array.from(atob(base64), (unit) => unit.charCodeAt(0)) })
  const latin1 = (data) => Array.from(typeof data === 'string' ? new TextEncoder().encode(data) : data, (byte) => String.fromCharCode(byte)).join('')
  let report = ''
  const reportFile = options?.report && { write: (data, done) => { report += latin1(data); done() } }
  try {
    const settings = { reportFile, shapes: shapes && content(shapes), ...options }
    const { bytes, findings, counts, records } = await { convert, validate }[call](content(input), settings)
    return JSON.stringify({ output: bytes && latin1(bytes), report, findings, counts, records })
  } catch (error) {
    return JSON.stringify({ error: error.code ?? error.stack, message: error.message })
  }
}`
const run = eval(RUN)

async function makeCases() {
  const theses = file('theses.csv', example('theses.csv'))
  const faulty = file('faulty.csv', example('faulty.csv'))
  const cases = {}
  for (const { name, extensions, reader, writer } of FORMATS) {
    if (writer === undefined) continue
    cases[`writes ${name}`] = { input: theses, options: { to: name } }
    if (reader === undefined) continue
    const { bytes } = await library.convert(join(ROOT, 'examples/theses.csv'), { to: name })
    cases[`reads ${name}`] = { input: file(`written.${extensions[0]}`, bytes) }
  }
  for (const name of EXAMPLES) cases[`repairs ${name}`] = { input: file(name, example(name)), options: { fix: true } }
  for (const profile of BUILT_IN_PROFILES) cases[profile] = { call: 'validate', input: faulty, options: { profile } }
  for (const report of REPORTS) {
    cases[`${report} report`] = { call: 'validate', input: faulty, options: { profile: 'usal', report, lang: 'es' } }
  }
  const text = example('theses.csv').toString()
  const rows = Array.from({ length: 500 }, (_, index) => `"Título ${index}, ""núm."" ${index % 7}",${index},xx\n`)
  const long = file('long.csv', `Title,Date,Language\n${rows.join('')}`)
  const turtle = file('theses.ttl', example('theses.ttl'))
  const shapes = file('shapes.ttl', example('shapes.ttl'))
  const dspace = '<dublin_core><dcvalue element="title" qualifier="none">Ríos &eacute;</dcvalue></dublin_core>'
  const members = [text.slice(0, 100), text.slice(100)].map((part) => gzipSync(part))
  return Object.assign(cases, {
    'reads dspace': { input: file('dublin_core.xml', dspace) },
    'reads gzip in two members': { input: file('theses.csv.gz', Buffer.concat(members)) },
    'reads Latin-1': { input: file('theses.csv', Buffer.from(text, 'latin1')) },
    'reads UTF-16': { input: file('theses.csv', Buffer.from(`\ufeff${text}`, 'utf16le')) },
    'reads Cyrillic': {
      input: file('ru.csv', Buffer.from('Title\n\xc2\xee\xe9\xed\xe0 \xe8 \xec\xe8\xf0\n', 'latin1')),
    },
    'reads stray quotes': { input: file('quotes.csv', 'Title,Creator\n"The "best" rivers",Gil\n') },
    'long HTML report': { call: 'validate', input: long, options: { profile: 'usal', report: 'html' } },
    'frames JSON-LD': { input: theses, options: { to: 'jsonld', frame: {} } },
    transforms: { input: turtle, options: { link: true, infer: true, profile: 'dcterms', onlyValid: true } },
    'dumbs down': { input: turtle, options: { dumbDown: true } },
    'own shapes': { call: 'validate', input: turtle, shapes },
    'shacl-engine': { call: 'validate', input: turtle, shapes, options: { engine: 'shacl-engine' } },
    'SHACL-SPARQL': { call: 'validate', input: turtle, shapes: file('sparql.ttl', SPARQL_SHAPES) },
  })
}

/** Each call gives blank nodes labels of its own. */
const comparable = (json) =>
  JSON.parse(json, (_key, value) => (typeof value === 'string' && /^_:\S+$/.test(value) ? '_:' : value))

describe('a bundle of the library', function () {
  this.timeout(5 * 60_000)

  const expected = {}
  let cases
  before(async () => {
    cases = await makeCases()
    for (const [name, one] of Object.entries(cases)) {
      expected[name] = comparable(await run(library, one))
      assert.equal(expected[name].error, undefined, `${name}: ${expected[name].message}`)
    }
  })

  function assertSameAsNode(results) {
    for (const name of Object.keys(cases)) assert.deepEqual([name, comparable(results[name])], [name, expected[name]])
  }

  it('is under 300 kB for a program that only parses an ISBN', async () => {
    const program = "import { parseIsbn } from 'dckit'\nconsole.log(parseIsbn('978-0-306-40615-7'))"
    const { code } = await bundle(program, { platform: 'browser', format: 'esm' })
    assert.ok(Buffer.byteLength(code) < 300_000, `${Buffer.byteLength(code)} bytes`)
    const printed = execFileSync(process.execPath, [scratchFile('isbn.mjs', code)], { encoding: 'utf8' })
    assert.equal(printed.trim(), library.parseIsbn('978-0-306-40615-7'))
  })

  for (const format of ['esm', 'cjs']) {
    it(`gives the same bytes under Node as ${format}, away from the package`, async () => {
      const program = `
        import { convert, validate } from 'dckit'
        async function main(results = {}) {
          for (const [name, one] of Object.entries(${JSON.stringify(cases)})) results[name] = await (${RUN})({ convert, validate }, one)
          results.threads = await convert({ content: 'Title\\nA' }, { jobs: 2 }).catch(({ code }) => code)
          console.log(JSON.stringify(results))
        }
        main()`
      const { code } = await bundle(program, { platform: 'node', format })
      const path = scratchFile(format === 'esm' ? 'program.mjs' : 'program.cjs', code)
      const results = JSON.parse(execFileSync(process.execPath, [path], { cwd: dirname(path), maxBuffer: 1 << 28 }))
      assertSameAsNode(results)
      assert.equal(results.threads, 'needs-node')
    })
  }

  describe('in Chromium', () => {
    let browser, page, globalsBefore
    const globals = () => page.evaluate('Object.getOwnPropertyNames(globalThis)')

    before(async () => {
      const worker = `
        import { convert, validate } from 'dckit'
        onmessage = async ({ data }) => postMessage(await (${RUN})({ convert, validate }, data))`
      const esm = await bundle("export * from 'dckit'", { platform: 'browser', format: 'esm' })
      const iife = await bundle(worker, { platform: 'browser', format: 'iife' })
      assert.deepEqual([...esm.warnings, ...iife.warnings], [])
      // A page from a file may load no module or worker from another, so it makes them from text.
      const script = `var dckit, code = ${JSON.stringify({ esm: esm.code, iife: iife.code })}
        var urlOf = (format) => URL.createObjectURL(new Blob([code[format]], { type: 'text/javascript' }))`
      const path = scratchFile('page.html', '<!doctype html><meta charset="utf-8"><script src="code.js"></script>')
      writeFileSync(join(dirname(path), 'code.js'), script)
      browser = await startBrowser()
      page = await browser.newPage()
      await page.goto(pathToFileURL(path).href)
      globalsBefore = await globals()
      await page.evaluate("import(urlOf('esm')).then((loaded) => void (dckit = loaded))")
    })
    after(() => browser?.close())

    it("gives Node's bytes for every format, profile and report, and adds no global", async () => {
      const results = {}
      for (const [name, one] of Object.entries(cases)) {
        results[name] = await page.evaluate(`(${RUN})(dckit, ${JSON.stringify(one)})`)
      }
      assertSameAsNode(results)
      assert.deepEqual(await globals(), globalsBefore)
    })

    it('reads and gives RDF/JS streams and datasets', async () => {
      const sizes = await page.evaluate(`(async () => {
        const stream = dckit.readQuads({ content: 'Title,Creator\\nRíos,Gil', name: 'a.csv' })
        const onlyEvents = { on(name, listener) { stream.on(name, listener); return this } }
        const dataset = await dckit.readDataset(onlyEvents)
        return [dataset.size, (await dckit.convert(dataset, { to: 'ntriples' })).text.includes('"Ríos"')]
      })()`)
      const { size } = await library.readDataset({ content: 'Title,Creator\nRíos,Gil', name: 'a.csv' })
      assert.deepEqual(sizes, [size, true])
    })

    it('runs as a classic script in a Web Worker', async () => {
      const result = await page.evaluate(`new Promise((resolve, reject) => {
        const worker = new Worker(urlOf('iife'))
        worker.onmessage = ({ data }) => resolve(data)
        worker.onerror = ({ message }) => reject(new Error(message))
        worker.postMessage(${JSON.stringify(cases['html report'])})
      })`)
      assert.deepEqual(comparable(result), expected['html report'])
    })

    const INPUT = "{ content: 'Title\\nRíos', name: 'a.csv' }"
    for (const call of [
      "convert('theses.csv')",
      "convert('-')",
      `convert(${INPUT}, { output: 'out.ttl' })`,
      `convert(${INPUT}, { jobs: 2 })`,
      `validate(${INPUT}, { shapes: 'shapes.ttl' })`,
      `validate(${INPUT}, { profile: 'profile.csv' })`,
      `sparql(${INPUT}, 'ASK {}')`,
      `load('catalog.db', ${INPUT})`,
      `site(${INPUT}, { output: 'site', base: 'https://repo.example.org/' })`,
      `serve(${INPUT})`,
    ]) {
      it(`says that ${call.replace(INPUT, 'input')} needs Node`, async () => {
        const thrown = await page.evaluate(`dckit.${call}.catch((e) => [e instanceof dckit.DckitError, e.code])`)
        assert.deepEqual(thrown, [true, 'needs-node'])
      })
    }
  })
})
