import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { startBrowser } from '../support/browser.js'
import { dckit, scratchFolder } from '../support/cli.js'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
const MARKUP = '<img src=x onerror=alert(1)> & <b>Ríos</b>'
const RECORDS = `Zq,Creator,Date,Type,Language,Identifier
${MARKUP},"Gil, Eva",hacia el año 1950 o poco más,Book,Español,https://repo.example.org/1
Montes,"Paz, Ana",s.f. 1987 (?) reimpr.,Book,spa,https://repo.example.org/2
Valles,"Paz, Ana",2019,Book,spa,https://repo.example.org/3
`
const SPARQL_SHAPES = `
  @prefix sh: <http://www.w3.org/ns/shacl#> .
  <urn:shape> sh:targetSubjectsOf <http://purl.org/dc/elements/1.1/creator> ;
    sh:sparql [ sh:select "SELECT $this { $this <http://purl.org/dc/elements/1.1/creator> 'Gil, Eva' }" ] .`

describe('the workbench, opened from a disk with no network', function () {
  this.timeout(5 * 60_000)

  const folder = scratchFolder()
  const inFolder = (name) => join(folder, name)
  let browser, page, complaints

  before(async () => {
    writeFileSync(inFolder('records.csv'), RECORDS)
    assert.equal(dckit(['workbench', '-o', inFolder('dckit.html')]).status, 0)
    browser = await startBrowser()
  })
  after(() => browser?.close())

  async function open(locale = 'en-GB') {
    const address = pathToFileURL(inFolder('dckit.html')).href
    page = await browser.newPage({ offline: true, locale })
    page.setDefaultTimeout(120_000)
    complaints = []
    page.on('request', (request) => {
      if (request.url() !== address && !/^(?:blob|data):/.test(request.url())) complaints.push(request.url())
    })
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
    page.on('pageerror', ({ message }) => complaints.push(message))
    await page.goto(address)
  }
  afterEach(async () => {
    await page.close()
    assert.deepEqual(complaints, [])
  })

  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' }).first()
  const press = (name) => button(name).press('Enter')
  const idle = () => page.locator('.work').waitFor({ state: 'detached' })
  const shows = (text) => page.getByText(text).first().waitFor()
  const focused = () => page.evaluate('document.activeElement.textContent')
  const warnsOnLeaving = () => page.evaluate("!dispatchEvent(new Event('beforeunload', { cancelable: true }))")

  async function choose(...names) {
    await page.locator('input[type=file]').first().setInputFiles(names.map(inFolder))
    await page.locator('.file').first().waitFor()
  }

  async function assertAccessible() {
    await idle()
    await page.evaluate(`globalThis.axe ?? (() => { ${AXE} }).call(globalThis)`)
    for (const [colorScheme, width] of [
      ['dark', 320],
      ['light', 1200],
    ]) {
      await page.emulateMedia({ colorScheme })
      await page.setViewportSize({ width, height: 800 })
      const { violations } = await page.evaluate('axe.run({ preload: false })')
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      )
      assert.ok((await page.evaluate('document.documentElement.scrollWidth')) <= width)
    }
  }

  async function downloaded(name) {
    const [download] = await Promise.all([page.waitForEvent('download'), press(name)])
    await download.saveAs(inFolder(download.suggestedFilename()))
    await idle()
    return readFileSync(inFolder(download.suggestedFilename()))
  }

  it("leads by keyboard from rejected to accepted, and gives the command's bytes", async () => {
    await open()
    await choose('records.csv')
    await press('Next: Profile')
    assert.equal(await focused(), 'Choose the rules')
    await page.getByLabel('OpenAIRE 3').press('Space')
    await assertAccessible()
    await press('Back')
    await page.getByText('More options').press('Enter')
    await assertAccessible()
    await press('Next: Profile')
    await press('Check the records')

    await page.getByRole('group', { name: 'Zq' }).getByLabel('Read it as').selectOption('dc:title')
    assert.equal(await focused(), 'Say what each column means')
    await assertAccessible()
    await press('Next: Verdict')
    await page.locator('summary', { hasText: 'access level' }).press('Enter')
    await page.locator('.finding').first().waitFor()
    assert.deepEqual(await page.locator('.finding b').allTextContents(), [MARKUP, 'Montes', 'Valles'])
    assert.equal(await page.locator('img').count(), 0)
    await assertAccessible()

    await press('Next: Questions')
    await shows('Records that conform: 0 of 3')
    await page.getByLabel(/^Add/).first().selectOption('info:eu-repo/semantics/openAccess')
    await shows('Records that conform: 1 of 3')
    const date = page.getByRole('group', { name: 'hacia el año' }).getByLabel('Replace it with')
    await date.fill('{nowhere}')
    await date.press('Enter')
    await shows('cannot be used')
    await assertAccessible()
    await date.fill('1951')
    await date.press('Enter')
    await shows('Records that conform: 2 of 3')
    await press('Accept 1 proposal')
    await shows('Records that conform: 3 of 3')

    await press('Next: Download')
    assert.equal(await warnsOnLeaving(), true)
    await downloaded('Decisions sheet')
    assert.equal(await warnsOnLeaving(), false)
    const flags = ['records.csv', '--profile', 'openaire', '--decisions', 'decisions.xlsx']
    const printed = (...args) => dckit(args, { cwd: folder, encoding: 'buffer' }).stdout
    await downloaded('Excel')
    assert.equal(dckit(['validate', inFolder('records-mended.xlsx'), '--profile', 'openaire']).status, 0)
    await page.getByLabel('Keep my own headers').press('Space')
    const formats = { Excel: 'xlsx', 'OpenAIRE 4': 'oai_openaire', oai_dc: 'oai_dc', 'JSON-LD': 'jsonld' }
    for (const [name, to] of Object.entries(formats))
      assert.deepEqual(await downloaded(name), printed('convert', ...flags, '--to', to), name)
    await page.getByLabel('Handle of the collection').fill('10366/1')
    assert.deepEqual(
      await downloaded('DSpace CSV'),
      printed('convert', ...flags, '--to', 'dspace-csv', '--collection', '10366/1'),
    )
    assert.deepEqual(await downloaded('Web page'), printed('validate', ...flags, '--report', 'html'))
    await assertAccessible()
    assert.equal(dckit(['validate', inFolder('records-mended.oai_dc.xml'), '--profile', 'openaire']).status, 0)

    // Next month, in another language.
    await page.close()
    assert.deepEqual(complaints, [])
    await open('ca-ES')
    await choose('records.csv', 'decisions.xlsx')
    await press('Següent: Perfil')
    await page.getByLabel('OpenAIRE 3').check()
    await press('Comprova els registres')
    await shows('Registres conformes: 3 de 3')
  })

  it('takes dropped shapes, SPARQL constraints included', async () => {
    await open('es')
    await choose('records.csv')
    await press('Siguiente: Perfil')
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], 'shapes.ttl'))
      return transfer
    }, SPARQL_SHAPES)
    await page.locator('.drop').dispatchEvent('drop', { dataTransfer })
    await shows('shapes.ttl')
    await press('Comprobar los registros')
    await shows('Registros conformes: 2 de 3')
  })

  it('can be cancelled in a long check, and go on', async () => {
    const rows = Array.from({ length: 30_000 }, (_, index) => `Title ${index},${1900 + (index % 100)}\n`)
    writeFileSync(inFolder('long.csv'), `Title,Date\n${rows.join('')}`)
    await open()
    await choose('long.csv')
    await press('Next: Profile')
    // The page itself cancels at the first sign of progress: a key sent from here may arrive after the check has ended.
    await page.evaluate(() => {
      const { document, MutationObserver } = globalThis
      const observer = new MutationObserver(() => {
        const cancel = document.querySelector('.work progress[value] + button')
        if (cancel === null) return
        observer.disconnect()
        cancel.focus()
        cancel.click()
      })
      observer.observe(document.body, { subtree: true, childList: true, attributes: true })
    })
    await press('Check the records')
    await shows('Cancelled.')
    assert.equal(await focused(), 'Continue')
    await press('Continue')
    await shows('Records that conform: 30,000 of 30,000')
  })
})
