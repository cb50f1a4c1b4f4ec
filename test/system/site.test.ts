import assert from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { serve } from '../../src/publish/serve.js'
import { site } from '../../src/publish/site.js'
import { photoArchive } from '../publish/picture-support.js'
import { BASE, RECORDS } from '../publish/web-support.js'
import { startBrowser } from '../support/browser.js'
import { scratchFolder } from '../support/cli.js'

const LOOKS = {
  'a desktop': { viewport: { width: 1280, height: 900 }, colorScheme: 'light' },
  'a phone in the dark': { viewport: { width: 320, height: 640 }, colorScheme: 'dark' },
}

describe('a published collection in a browser', function () {
  this.timeout(180_000)
  let browser, photos, texts, disk, page, troubles

  async function open(options) {
    page = await browser.newPage({ locale: 'en-GB', ...options })
    troubles = []
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()))
    page.on('pageerror', (error) => troubles.push(error.message))
  }

  before(async () => {
    const { input, own } = photoArchive()
    const output = scratchFolder()
    await site(input, { ...own, output, base: BASE, lang: 'es' })
    disk = pathToFileURL(join(output, '/')).href
    photos = await serve(input, { ...own, port: 0, base: BASE })
    texts = await serve({ name: 'a.csv', content: RECORDS }, { port: 0, base: BASE })
    browser = await startBrowser()
  })
  afterEach(async () => {
    await page.close()
    assert.deepEqual(troubles, [])
  })
  after(() => Promise.all([browser?.close(), photos?.close(), texts?.close()]))

  for (const [name, look] of Object.entries(LOOKS)) {
    it(`gives axe-core nothing to find, and fits, on ${name}`, async () => {
      await open(look)
      const addresses = [
        ...['', 'mill', '?from=1930&to=1939&sort=title'].map((path) => photos.url + path),
        ...['', 'mills', '?q=absent', 'terms', 'about', 'sparql', 'check'].map((path) => texts.url + path),
        ...['index.html', 'browse/all-2.html', 'browse/search.html?q=retratos'].map((path) => disk + path),
      ]
      const faults = []
      for (const address of addresses) {
        await page.goto(address)
        if (address.includes('search.html')) await page.locator('.results li').first().waitFor()
        await page.evaluate(axe.source)
        // Preloading would fetch the style sheets again, which a page from the disk may not do.
        const { violations } = await page.evaluate('axe.run({ preload: false })')
        faults.push(...violations.map(({ id, nodes }) => `${address} ${id} ${nodes[0].html}`))
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), look.viewport.width, address)
      }
      assert.deepEqual(faults, [])
    })
  }

  it('is searched from the disk, and shows its pictures there', async () => {
    await open()
    await page.goto(`${disk}index.html`)
    await page.getByRole('searchbox').fill('FOTOGRAFIAS molinos')
    await page.keyboard.press('Enter')
    await page.getByText('Resultados: 1').waitFor()
    await page.getByRole('searchbox').fill('retratos')
    await page.getByRole('combobox').selectOption('newest')
    await page.getByRole('button', { name: 'Más' }).click()
    assert.equal(await page.locator('.results li').count(), 24)
    await page
      .locator('.results li')
      .first()
      .click({ position: { x: 60, y: 60 } })
    await page.getByRole('heading', { level: 1, name: 'Retrato 23' }).waitFor()
    await page.waitForLoadState()
    assert.equal(await page.locator('.picture img').evaluate((image) => image.naturalWidth), 1)
  })

  it('narrows by a bar of the chart, and then by the form', async () => {
    await open()
    await page.goto(`${photos.url}?sort=newest`)
    await page.getByRole('link', { name: '1930–1939: 10 records' }).click()
    await page.getByRole('spinbutton', { name: 'To' }).fill('1932')
    await page.getByRole('button', { name: 'Apply' }).click()
    await page.getByRole('heading', { name: '3 records' }).waitFor()
    assert.equal(await page.locator('.results h3').first().innerText(), 'Retrato 2')
  })

  it('draws an SVG, and runs no script when it is opened by itself', async () => {
    await open()
    await page.goto(`${disk}plan/index.html`)
    assert.equal(await page.locator('.picture img').evaluate((image) => image.naturalWidth), 40)
    await page.getByRole('link', { name: 'Abrir la imagen' }).click()
    await page.waitForURL(/\.svg$/)
    assert.equal(await page.evaluate('document.documentElement.getAttribute("data-ran")'), null)
  })
})
