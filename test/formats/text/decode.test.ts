import assert from 'node:assert/strict'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { BLOCK_BYTES } from '../../../src/formats/blocks.js'
import { memorySource } from '../../../src/formats/source.js'
import { decode, decodeWhole } from '../../../src/formats/text/decode.js'
import { countLines, utf8Text } from '../../../src/formats/text/utf8.js'
import { translate } from '../../../src/support/message.js'

async function read(bytes, { encoding, ...options } = {}) {
  const found = []
  const text = await decodeWhole(memorySource('a', bytes), { file: 'a', encoding }, (one) => found.push(one), options)
  return { text, found, codes: found.map(({ problem }) => problem.code) }
}

const SPANISH = 'Título,Autor\nEducación en España,García Muñoz\n'

describe('decode', () => {
  for (const encoding of ['utf8', 'utf16le', 'utf16be', 'utf32le', 'utf32be']) {
    it(`reads ${encoding} with and without a mark, in silence`, async () => {
      for (const addBOM of [true, false]) {
        const { text, codes } = await read(iconv.encode(SPANISH + '😀', encoding, { addBOM }))
        assert.deepEqual([text, codes], [SPANISH + '😀', []])
      }
    })
  }

  for (const [encoding, sample] of [
    ['windows-1252', SPANISH],
    ['windows-1252', 'Don’t—really—say “no” for 5 €'],
    ['windows-1252', 'Col·lecció d’història, àrab, això; Ñandú; 3º'],
    ['windows-1252', 'INFORMAÇÃO, coração, Größe, Søren, CAFÉ…'],
    ['windows-1252', 'Samøæ'],
    ['windows-1252', 'José'],
    ['macintosh', SPANISH],
    ['macintosh', 'Études françaises à Genève'],
    ['cp850', SPANISH],
    ['windows-1250', 'Zażółć gęślą jaźń, Łódź, książka'],
    ['windows-1250', 'Dějiny českého národa, příběhy a řeči'],
    ['windows-1251', 'Война и мир'],
    ['windows-1251', 'История русской литературы и культуры в девятнадцатом веке, очерки и статьи'],
    ['koi8-r', 'История русской литературы и культуры в девятнадцатом веке, очерки и статьи'],
    ['shift_jis', '日本の図書館の歴史についての研究です。これは東京の大学で書かれたものです。'],
    ['gb18030', '这是一个关于中国图书馆的历史的研究，我们在大学里有很多的书和文章。'],
    ['euc-kr', '이것은 한국의 도서관 역사에 대한 연구입니다. 우리는 대학에서 많은 책을 가지고 있다.'],
  ]) {
    it(`guesses ${encoding} for ${sample.slice(0, 12)}, and says so`, async () => {
      const { text, found } = await read(iconv.encode(sample, encoding))
      assert.equal(text, sample)
      assert.match(translate(found[0].problem.text, 'en', found[0].params), /--encoding/)
    })
  }

  it('obeys --encoding, but not against a mark', async () => {
    assert.equal((await read(Buffer.from([0xe9]), { encoding: 'koi8-r' })).text, 'И')
    assert.equal((await read(Buffer.from('\ufeffé'), { encoding: 'latin1' })).text, 'é')
    await assert.rejects(read('a', { encoding: 'klingon' }), { code: 'unknown-encoding' })
  })

  it('follows declarations, and sees through those that lie', async () => {
    const xml = (name) => `<?xml version="1.0" encoding="${name}"?><t>Niño “sí”</t>`
    for (const [declared, real, codes] of [
      ['ISO-8859-1', 'windows-1252', []],
      ['ISO-8859-1', 'utf8', ['wrong-encoding-declaration']],
      ['UTF-8', 'windows-1252', ['guessed-encoding']],
      ['UTF-16', 'utf8', []],
    ]) {
      const result = await read(iconv.encode(xml(declared), real), { declaration: 'xml' })
      assert.deepEqual([result.text, result.codes], [xml(declared), codes])
    }
    const page = '<!-- <meta charset="utf-8"> --><meta charset=koi8-r>Я'
    assert.equal((await read(iconv.encode(page, 'koi8-r'), { declaration: 'html' })).text, page)
  })

  it('finds a code page whose first accent comes late', async () => {
    const sample = 'abc\r\n'.repeat(BLOCK_BYTES / 4) + 'Muñoz'
    const { text, found } = await read(Buffer.from(sample, 'latin1'))
    assert.ok(text.endsWith('abc\nMuñoz'))
    assert.equal(found[0].place.line, BLOCK_BYTES / 4 + 1)
  })

  it('keeps UTF-8 around stray bytes', async () => {
    const { text, found, codes } = await read(Buffer.concat([Buffer.from(SPANISH), Buffer.from('Peña', 'latin1')]))
    assert.deepEqual([text, codes, found[0].place.line], [SPANISH + 'Peña', ['mixed-encoding'], 3])
  })

  it('refuses binary files, but not a control character', async () => {
    const noise = Buffer.from(Array.from({ length: 999 }, (_, at) => (at * at * 31 + at * 7) % 251))
    for (const bytes of [noise, '%PDF-1.7\n']) await assert.rejects(read(bytes), { code: 'binary-file' })
    assert.equal((await read('<a> <b> "\0\x0b" .\n')).text, '<a> <b> "\0\x0b" .\n')
  })

  it('gives the same text wherever blocks are cut', async () => {
    const texts = fc.string({ unit: fc.constantFrom('a', 'ñ', '€', '😀', '\r', '\n') })
    const property = fc.asyncProperty(
      texts,
      fc.constantFrom('utf8', 'utf16le', 'utf32be'),
      fc.integer({ min: 1, max: 7 }),
      fc.boolean(),
      async (text, encoding, size, keepLineEnds) => {
        const bytes = iconv.encode('head' + text, encoding, { addBOM: true })
        async function* blocks() {
          yield bytes.subarray(0, 8)
          for (let at = 8; at < bytes.length; at += size) yield bytes.subarray(at, at + size)
        }
        let result = ''
        for await (const block of decode({ name: 'a', blocks }, { file: 'a' }, assert.fail, { keepLineEnds })) {
          result += block.toString()
        }
        assert.equal(result, 'head' + (keepLineEnds ? text : text.replace(/\r\n?/g, '\n')))
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 300 })
  })

  it('turns long and short UTF-8 into the same text', () => {
    for (const text of ['a\n', 'ñ😀\n', '\ufeffñ😀\n'.repeat(9000)]) {
      assert.equal(utf8Text(new TextEncoder().encode(text)), text)
      assert.equal(countLines(Buffer.from(text)), text.split('\n').length - 1)
    }
  })
})
