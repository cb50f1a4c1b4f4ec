import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { convert } from '../../../src/index.js'
import { scratchFile } from '../../support/cli.js'

describe('--link on threads', () => {
  it('links records that lie in different chunks, as one thread does', async () => {
    const filler = 'x'.repeat(2000)
    const rows = Array.from({ length: 700 }, (_, n) => `urn:x:${n},${filler}," urn:x:${699 - n} "`)
    const file = scratchFile('parts.csv', ['identifier,description,isPartOf', ...rows].join('\n'))
    const written = async (jobs) => {
      const output = scratchFile(`parts-${jobs}.nt`, '')
      await convert(file, { fix: true, link: true, jobs, output })
      return readFileSync(output, 'utf8')
    }
    const threaded = await written(2)
    assert.ok(threaded.includes('<urn:x:0> <http://purl.org/dc/terms/hasPart> <urn:x:699> .'))
    assert.ok(threaded === (await written(1)))
  })
})
