import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { convert } from '../../../src/index.js'

const input = {
  name: 'sheet.csv',
  content:
    'collection,filename,dc.title[es_ES],Autor,local.box\n10999/12,a.pdf,Pan & <sal>,"Sanz, Eva",3\n,../b.pdf,B,,\n',
}

describe('saf', () => {
  let folder: string
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'dckit-saf-'))))
  afterEach(() => rmSync(folder, { recursive: true }))

  it('writes a folder for each item, and the same files in a zip', async () => {
    const output = join(folder, 'out')
    mkdirSync(output)
    await convert(input, { to: 'saf', output })
    const read = (path: string) => readFileSync(join(output, path), 'utf8')
    assert.equal(
      read('item_000001/dublin_core.xml'),
      '<?xml version="1.0" encoding="UTF-8"?>\n<dublin_core schema="dc">\n' +
        '  <dcvalue element="title" qualifier="none" language="es_ES">Pan &amp; &lt;sal&gt;</dcvalue>\n' +
        '  <dcvalue element="contributor" qualifier="author">Sanz, Eva</dcvalue>\n</dublin_core>\n',
    )
    assert.match(read('item_000001/metadata_local.xml'), /schema="local">\n.*element="box" qualifier="none">3</)
    const lists = ['item_000001/contents', 'item_000001/collections', 'item_000002/contents']
    assert.deepEqual(lists.map(read), ['a.pdf\n', '10999/12\n', ''])
    const zipped = Object.entries(unzipSync((await convert(input, { to: 'saf' })).bytes))
    assert.equal(zipped.length, 6)
    for (const [path, bytes] of zipped) assert.equal(strFromU8(bytes), read(path))
  })

  it('refuses a folder that holds something, and standard output', async () => {
    writeFileSync(join(folder, 'mine.txt'), '')
    await assert.rejects(convert(input, { to: 'saf', output: folder }), { code: 'folder-in-use' })
    await assert.rejects(convert(input, { to: 'saf', output: process.stdout }), { code: 'needs-folder' })
    assert.deepEqual(readdirSync(folder), ['mine.txt'])
  })

  it('leaves nothing when the run fails', async () => {
    const onProgress = () => assert.fail('stopped')
    await assert.rejects(convert(input, { to: 'saf', output: join(folder, 'out'), onProgress }), /stopped/)
    assert.deepEqual(readdirSync(folder), [])
  })
})
