import assert from 'node:assert/strict'
import { inflateSync } from 'node:zlib'
import { Frequent } from '../../../src/reports/html/frequent.js'
import { Listing } from '../../../src/reports/html/listing.js'
import { FIELDS, pack } from '../../../src/reports/html/rows.js'
import { html, jsonInScript, raw } from '../../../src/support/markup.js'
import { dckit, scratchFile } from '../../support/cli.js'

const page = (file, ...flags) => dckit(['validate', file, '--report', 'html', ...flags]).stdout
const textOf = (markup) => markup.replace(/<(script|style)[^]*?<\/\1>|<[^>]*>/g, ' ').replace(/\s+/g, ' ')

describe('markup', () => {
  it('escapes text, and not markup', () => {
    const made = html`<p title="${`"'`}">${['<&>', 0, false, undefined, raw('<br>')]}</p>`
    assert.equal(String(made), '<p title="&quot;&#39;">&lt;&amp;&gt;0<br></p>')
  })

  it('writes JSON that cannot end its script', () => {
    const json = String(jsonInScript(['</script><!--']))
    assert.doesNotMatch(json, /</)
    assert.deepEqual(JSON.parse(json), ['</script><!--'])
  })
})

describe('the HTML report', () => {
  it('gives the verdict, the faults and the first findings without its script', () => {
    const text = textOf(page('examples/faulty.csv', '--profile', 'usal', '--lang', 'ca'))
    assert.match(text, /No compleix usal\. Registres amb alguna infracció: 3 de 3\./)
    assert.match(text, /2 infraccions \S+ Escriviu .*? Español → spa català → cat/)
    assert.match(
      text,
      /infracció Cel·la H2 examples\/faulty.csv \S+item\/11 \S+ Español Escriviu .*? language-code spa/,
    )
  })

  it('counts a record once for an element, by any refinement', () => {
    const file = scratchFile(
      'a.csv',
      'title,dcterms:issued,dcterms:created,dc.date.accessioned\nA,1999,1998,\nB,,,2024\nC,,,\n',
    )
    assert.match(textOf(page(file)), /Title 100% 3 Creator 0% 0 .* Date 67% 2 /)
  })

  it('names a record that has no IRI by its title', () => {
    assert.match(
      textOf(page(scratchFile('a.csv', 'title,date\nMills,soon\n'), '--profile', 'dc')),
      /Cell B2 \S+ Mills Date soon/,
    )
  })

  it('has no table and no script when nothing was found', () => {
    const markup = page(scratchFile('a.csv', 'title\nMills\n'), '--profile', 'dc')
    assert.match(textOf(markup), /Conforms to dc\..*Nothing was found\./)
    assert.doesNotMatch(markup, /<script/)
  })

  it('is the same on one thread as on several', () => {
    const rows = Array.from({ length: 12_000 }, (_, n) => `${'x'.repeat(400)},day ${n},subject ${n % 11_000}`)
    const file = scratchFile('many.csv', `title,date,subject\n${rows.join('\n')}\n`)
    const alone = page(file, '--profile', 'dc', '--jobs', '1')
    assert.match(textOf(alone), /12,000 records .* 12,000 notes/)
    assert.ok(alone === page(file, '--profile', 'dc', '--jobs', '3'))
  })

  it('leaves out the least serious findings when there are too many', () => {
    const listing = new Listing({ findings: 4, bytes: Infinity })
    for (const severity of [2, 2, 0, 1, 2, 0]) {
      const row = Object.fromEntries(FIELDS.map((field) => [field, String(severity)]))
      listing.add(severity, Buffer.from(JSON.stringify(pack([row]))), 1)
    }
    assert.deepEqual(listing.counts(), { listed: 4, leftOut: 2 })
    assert.equal(Array.from(listing.blocks(), (block) => JSON.parse(inflateSync(block)).texts).join(''), '0012')
  })

  it('marks a count that may have lost its start among rare values', () => {
    const frequent = new Frequent()
    frequent.add([['early', 5], ...Array.from({ length: 20_000 }, (_, n) => [`rare ${n}`, 1])])
    frequent.add([
      ['rare 19999', 9],
      ['early', 1],
    ])
    const top = frequent.top(2).map(({ value, count, atLeast }) => `${value}: ${atLeast ? '≥' : ''}${count}`)
    assert.deepEqual(top, ['rare 19999: ≥9', 'early: 6'])
  })
})
