import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '../../src/publish/serve.js'
import { site } from '../../src/publish/site.js'
import { scratchFolder } from '../support/cli.js'
import { folderWith, photoArchive, PNG, SCRIPTED_SVG } from './picture-support.js'
import { BASE, csv, get } from './web-support.js'

const imagesIn = (page) => [...page.split('<main')[1].matchAll(/<img [^>]*src="([^"]*)"/g)].map(([, src]) => src)

async function serving(input, options, test) {
  const server = await serve(input, { port: 0, base: BASE, ...options })
  try {
    await test((path, headers) => get(server.url, path, headers), server)
  } finally {
    await server.close()
  }
}

describe('pictures', () => {
  it('are served in a grid and on the record, and their columns are not withheld', () =>
    serving(photoArchive().input, {}, async (ask, server) => {
      assert.deepEqual([server.withheld, server.missingImages], [[], []])
      const home = await ask('/')
      assert.match(home.text, /class="results grid"/)
      assert.match(home.headers['content-security-policy'], /img-src 'self';/)
      assert.equal(imagesIn(home.text).length, 20)
      const [address] = imagesIn((await ask('/mill')).text)
      assert.notEqual(address, imagesIn(home.text)[0])
      const image = await fetch(new URL(address, server.url))
      assert.deepEqual([image.headers.get('content-type'), Buffer.from(await image.arrayBuffer())], ['image/png', PNG])
      assert.equal((await ask(address.slice(1), { 'if-none-match': image.headers.get('etag') })).status, 304)
      assert.equal((await ask('/objects/a.png')).status, 404)
    }))

  it('come only from images inside the folder of the input', async () => {
    const refused = ['../outside.png', 'link.png', 'linked/outside.png', 'page.png', 'notes.txt', 'absent.png']
    const folder = folderWith({
      'outside.png': PNG,
      'in/año 1.png': PNG,
      'in/sub/b.png': PNG,
      'in/alias.png': { target: 'sub/b.png' },
      'in/link.png': { target: '../outside.png' },
      'in/linked': { target: '..' },
      'in/page.png': '<html><script></script>',
      'in/notes.txt': PNG,
    })
    refused.push(join(folder, 'outside.png'), 'javascript:alert(1)')
    const taken = ['año 1.png', 'a%C3%B1o%201.png', 'sub\\b.png', 'alias.png', join(folder, 'in/sub/b.png')]
    const input = join(folder, 'in/a.csv')
    writeFileSync(input, csv([['title', 'foaf:depiction'], ...[...refused, ...taken].map((name) => ['A', name])]))
    const output = scratchFolder()
    assert.deepEqual((await site(input, { output, base: BASE })).missingImages, refused)
    assert.equal(readdirSync(join(output, 'record')).filter((name) => name.endsWith('.png')).length, taken.length)
    await serving(input, {}, async (ask) => assert.equal(imagesIn((await ask('/')).text).length, taken.length))
  })

  it('are looked for in the folder that the owner names, which has to exist', async () => {
    const folder = folderWith({ '_data/a.csv': 'title,filename\nA,a.png\n', 'objects/a.png': PNG })
    const run = (images) => site(join(folder, '_data/a.csv'), { output: scratchFolder(), base: BASE, images })
    assert.deepEqual([(await run()).missingImages, (await run(folder)).missingImages], [['a.png'], []])
    await assert.rejects(run(join(folder, 'absent')), { code: 'no-image-folder' })
  })

  const REMOTE = 'https://images.example.org/iiif/1/full/200,/0/default'
  const omeka = { 'o:id': 1, '@type': 'o:Item', 'dcterms:title': [{ '@value': 'A' }] }
  for (const [name, content] of [
    ...['foaf:thumbnail', 'edm:preview', 'schema:image', 'image_small'].map((field) => [
      `${field}.csv`,
      `title,${field}\nA,"${REMOTE}"\n`,
    ]),
    [
      'a.ttl',
      `<urn:a> <http://purl.org/dc/terms/title> "A"; <https://schema.org/image> [ <https://schema.org/contentUrl> <${REMOTE}> ] .`,
    ],
    ['omeka.json', JSON.stringify([{ ...omeka, thumbnail_display_urls: { large: null, medium: REMOTE } }])],
  ]) {
    it(`may come from another host, on the pages that show one: ${name}`, () =>
      serving({ name, content }, {}, async (ask) => {
        const [home, about] = [await ask('/'), await ask('/about')]
        assert.deepEqual(imagesIn(home.text), [REMOTE])
        const policy = about.headers['content-security-policy']
        assert.doesNotMatch(policy, /http/)
        assert.equal(home.headers['content-security-policy'], policy.replace("img-src 'self'", '$& https: http:'))
      }))
  }

  it('leave texts in a list, and take no sound for an image', () => {
    const content = `title,type,image_thumb,object_location\nA,Book,https://example.org/a.jpg,\nB,Book,https://example.org/b.jpg,\nC,Sound,,https://example.org/c.mp3\n`
    return serving({ name: 'a.csv', content }, {}, async (ask) => {
      const { text } = await ask('/')
      assert.deepEqual([imagesIn(text).length, text.includes('results grid')], [2, false])
    })
  })
})

describe("the owner's logo, introduction and style sheet", () => {
  const { input, own } = photoArchive()

  it('are served, with the introduction on the home page alone and its HTML as text', () =>
    serving(input, own, async (ask) => {
      const { text } = await ask('/')
      assert.match(text, /<h2>Welcome<\/h2>\s*<p>See <strong>our<\/strong> <a href="https:\/\/example.org\/">/)
      assert.doesNotMatch(text, /<b>Text|href="javascript/)
      assert.doesNotMatch((await ask('/?page=2')).text, /Welcome/)
      assert.match((await ask('/custom/style.css')).text, /301934/)
      const logo = (await ask('/custom/logo.svg')).text
      assert.deepEqual([logo.includes('<script'), logo.includes(btoa(SCRIPTED_SVG))], [false, true])
    }))

  it('outlast a rerun that does not name them, until their files are removed', async () => {
    const output = scratchFolder()
    const read = (file) => readFileSync(join(output, file), 'utf8')
    const state = () => ['index.html', 'custom/logo.svg', 'custom/style.css'].map(read)
    await site(input, { output, base: BASE, ...own })
    const first = state()
    await site(input, { output, base: BASE })
    assert.deepEqual(state(), first)
    rmSync(join(output, 'custom'), { recursive: true })
    await site(input, { output, base: BASE })
    assert.doesNotMatch(read('index.html'), /custom\/|Welcome/)
  })

  it('may be put in the site by hand', async () => {
    const output = folderWith({ 'custom/logo.png': PNG, 'custom/intro.md': Buffer.from('Año', 'latin1') })
    await site({ name: 'a.csv', content: 'title\nA\n' }, { output, base: BASE })
    assert.match(readFileSync(join(output, 'index.html'), 'utf8'), /custom\/logo.png[^]*<p>Año/)
  })

  it('are refused before anything is written, if they are not what they should be', async () => {
    const output = join(scratchFolder(), 'site')
    await assert.rejects(site(input, { output, base: BASE, logo: own.style }), { code: 'not-an-image' })
    await assert.rejects(site(input, { output, base: BASE, intro: `${input}.absent` }), { code: 'own-file-unreadable' })
    assert.ok(!existsSync(output))
  })
})
