import assert from 'node:assert/strict'
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { site } from '../../src/publish/site.js'
import { Sitemap } from '../../src/publish/site/sitemap.js'
import { scratchFolder } from '../support/cli.js'
import { addressesIn, BASE, RECORD_COUNT, RECORDS, SECRET, triplesIn } from './web-support.js'

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)))

const table = (...ids) => ({
  name: 'a.csv',
  content: `identifier,title\n${ids.map((id) => `${id},Of ${id}\n`).join('')}`,
})

describe('a static site', () => {
  describe('of awkward records', () => {
    const output = join(scratchFolder(), 'one/two/site')
    const read = (file) => readFileSync(join(output, file), 'utf8')
    let result, files
    before(async () => {
      result = await site({ name: 'records.csv', content: RECORDS }, { output, base: BASE, lang: 'ca' })
      files = filesIn(output)
    })

    it('stays in its folder, with names that differ on any system', () => {
      assert.equal(filesIn(join(output, '../../..')).length, files.length)
      assert.equal(new Set(files.map((file) => file.toLowerCase())).size, files.length)
      assert.deepEqual(
        files.filter((file) => /[:?#%]|^con\//i.test(file)),
        [],
      )
      assert.equal(result.files, files.length - 1)
    })

    it('has each record in every form, and at its own address where that can be a folder', () => {
      assert.equal(files.filter((file) => file.startsWith('record/')).length, RECORD_COUNT * 6)
      assert.match(read('mills/index.html'), /<html lang="ca">[^]*<meta name="DC.title"[^>]*Los molinos/)
      assert.match(read('T-1/index.html'), /Odd 0/)
      assert.equal(result.displaced, 8)
      assert.equal(triplesIn(read('dump.nt')).filter((triple) => triple.includes('/title ')).length, RECORD_COUNT)
    })

    it('has no broken link, and leads from its home page to every record', () => {
      const queue = new Set(['index.html'])
      for (const file of queue) {
        assert.ok(files.includes(file), file)
        if (!file.endsWith('.html')) continue
        const inside = addressesIn(read(file)).filter((address) => !/^(?:https?:|#)/.test(address))
        for (const address of inside) queue.add(join(dirname(file), decodeURIComponent(address.split('?')[0])))
      }
      assert.deepEqual(
        files.filter((file) => /^(record|browse|local-terms)\//.test(file) && !queue.has(file)),
        [],
      )
    })

    it('lists in its sitemap only pages that it has', () => {
      const paths = [...read('sitemap.xml').matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url.slice(BASE.length))
      assert.ok(paths.length > RECORD_COUNT)
      for (const path of paths) assert.ok(files.includes(path.replace(/\/$/, '/index.html')), path)
    })

    it('holds no withheld field, and no markup of a user', () => {
      for (const file of files) {
        assert.ok(!read(file).includes(SECRET), file)
        if (file.endsWith('.html')) assert.doesNotMatch(read(file), /<script>|<img src=x|href="javascript/, file)
      }
    })
  })

  it('loses, on a rerun, the files of records that are gone and nothing else', async () => {
    const output = join(scratchFolder(), 'site')
    await site(table('a', 'b', 'c', 'D'), { output, base: BASE })
    const theirs = ['CNAME', 'record/notes.html', 'b/photo.jpg', '../outside.txt']
    for (const file of theirs) writeFileSync(join(output, file), 'theirs')
    appendFileSync(join(output, '.dckit-site'), '../outside.txt\n')
    await site(table('a', 'd'), { output, base: BASE })

    const fresh = scratchFolder()
    await site(table('a', 'd'), { output: fresh, base: BASE })
    assert.deepEqual(filesIn(output).sort(), [...filesIn(fresh), ...theirs.slice(0, -1)].sort())
    assert.deepEqual([existsSync(join(output, 'c')), existsSync(join(output, '../outside.txt'))], [false, true])
  })

  it('replaces no file that it did not write, however often it is run', async () => {
    const output = scratchFolder()
    writeFileSync(join(output, 'about.html'), 'theirs')
    for (let run = 0; run < 2; run++)
      await assert.rejects(site(table('a'), { output, base: BASE }), { code: 'not-our-file' })
    assert.equal(readFileSync(join(output, 'about.html'), 'utf8'), 'theirs')
  })

  it('follows no link out of its folder', async () => {
    const [output, elsewhere] = [join(scratchFolder(), 'site'), scratchFolder()]
    mkdirSync(output)
    symlinkSync(elsewhere, join(output, 'record'))
    await assert.rejects(site(table('a'), { output, base: BASE }), { code: 'not-our-file' })
    assert.deepEqual(readdirSync(elsewhere), [])
  })

  it('needs a web address as its base', async () => {
    await assert.rejects(site(table('a'), { output: scratchFolder(), base: 'urn:x:' }), { code: 'not-a-web-address' })
  })

  it('splits its sitemap past 50,000 addresses', () => {
    const sizes = (count) => {
      const written = {}
      const sitemap = new Sitemap(BASE, (path, text) => (written[path] = text.split('<loc>').length - 1))
      for (let n = 0; n < count; n++) sitemap.add(`${n}.html`)
      sitemap.end()
      return written
    }
    assert.deepEqual(sizes(50_000), { 'sitemap.xml': 50_000 })
    assert.deepEqual(sizes(50_001), { 'sitemap-1.xml': 50_000, 'sitemap-2.xml': 1, 'sitemap.xml': 2 })
  })
})
