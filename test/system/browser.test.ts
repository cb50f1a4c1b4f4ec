import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BASE, MARKUP, RECORDS } from '../publish/web-support.js'
import { startBrowser } from '../support/browser.js'
import { ROOT, scratchFile } from '../support/cli.js'
import { startServer } from '../support/server.js'

const FAULTY = join(ROOT, 'examples/faulty.csv')

describe('the pages in a browser', () => {
  let browser, server, page, troubles

  async function open(path, options = {}) {
    page = await browser.newPage({ locale: 'en-GB', ...options })
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()))
    page.on('pageerror', (error) => troubles.push(error.message))
    page.on('dialog', (dialog) => dialog.dismiss(troubles.push(dialog.message())))
    page.on('request', (request) => request.url().startsWith(server.url) || troubles.push(request.url()))
    await page.goto(server.url + path)
  }

  before(async () => {
    server = await startServer([scratchFile('records.csv', RECORDS), '--base', BASE])
    browser = await startBrowser()
  })
  beforeEach(() => (troubles = []))
  afterEach(async () => {
    await page.close()
    assert.deepEqual(troubles, [])
  })
  after(() => Promise.all([browser?.close(), server?.stop()]))

  it('search, narrow by a facet and turn the page', async () => {
    await open('')
    await page.getByRole('searchbox').fill('HARINA')
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { name: '31 records' }).waitFor()
    await page.getByRole('link', { name: '2001', exact: true }).click()
    await page.getByRole('link', { name: 'Next' }).click()
    await page.getByText('Page 2 of 2').waitFor()
    assert.equal(await page.locator('.results li').count(), 10)
  })

  it('keep the chosen language from a search to a record', async () => {
    await open('id/')
    await page.getByRole('link', { name: 'Català' }).click()
    await page.getByRole('searchbox').fill('historicos')
    await page.getByRole('combobox').selectOption({ label: 'Títol' })
    await page.getByRole('button', { name: 'Cerca' }).click()
    await page.getByRole('link', { name: 'Los molinos históricos' }).click()
    await page.getByRole('link', { name: 'Dublin Core simple' }).click()
    await page.waitForURL(`${server.url}id/mills?lang=ca&dumb-down=true`)
    assert.match(await page.locator('.fields').innerText(), /dc:date\s+2020\s+2024/)
  })

  it('show the markup in a record as text, also in its meta tags and JSON-LD', async () => {
    await open('markup')
    assert.equal(await page.getByRole('heading', { level: 1 }).innerText(), MARKUP)
    assert.equal(await page.locator('meta[name="DC.title"]').getAttribute('content'), MARKUP)
    const data = JSON.parse(await page.locator('script').first().textContent())
    assert.ok(JSON.stringify(data).includes(JSON.stringify(MARKUP)))
  })

  it('check an upload, and download it repaired', async () => {
    await open('check')
    await page.locator('input[type=file]').setInputFiles(FAULTY)
    await page.getByLabel('Profile').selectOption('usal')
    await page.getByRole('button', { name: 'Check', exact: true }).click()
    await page.frameLocator('#report').getByText('Does not conform to usal').waitFor()
    const download = page.waitForEvent('download')
    await page.getByRole('button', { name: 'repaired file' }).click()
    assert.equal((await download).suggestedFilename(), 'faulty-fixed.csv')
    assert.match(readFileSync(await (await download).path(), 'utf8'), /Archivos históricos/)
  })

  it('check a file that is dropped', async () => {
    await open('check')
    const dataTransfer = await page.evaluateHandle(`{
      const transfer = new DataTransfer()
      transfer.items.add(new File(['title,language\\nOne,spa\\n'], 'dropped.csv'))
      transfer
    }`)
    await page.dispatchEvent('.drop', 'drop', { dataTransfer })
    await page.frameLocator('#report').getByText('Conforms to dcterms').waitFor()
  })

  it('check an upload with scripts off', async () => {
    await open('check', { javaScriptEnabled: false })
    await page.locator('input[type=file]').setInputFiles(FAULTY)
    await page.getByRole('button', { name: 'Check', exact: true }).click()
    await page.getByText('Conforms to dcterms').waitFor()
  })

  it('run the example query', async () => {
    await open('sparql')
    await page.getByRole('button', { name: 'Run the query' }).click()
    await page.getByRole('table').waitFor()
    assert.equal(await page.locator('tbody tr').count(), 20)
  })

  it('fit a small phone', async () => {
    await open('', { viewport: { width: 320, height: 640 }, locale: 'es' })
    for (const path of ['', 'markup', 'terms', 'about', 'sparql', 'check', 'local-terms/date.accessioned']) {
      await page.goto(server.url + path)
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 320, path)
    }
  })
})
