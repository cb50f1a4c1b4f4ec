import assert from 'node:assert/strict'
import { harvest, serve } from '../../src/index.js'
import { FULL, xml } from '../formats/openaire/support.js'
import { scratchFolder } from '../support/cli.js'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

describe('harvesting for openaire4', () => {
  it('asks for oai_openaire, and gets a served record whole', async () => {
    const server = await serve(xml(FULL), { port: 0 })
    const output = join(scratchFolder(), 'record.xml')
    try {
      const { conforms } = await harvest(`${server.url}oai`, { profile: 'openaire4', to: 'oai_openaire', output })
      assert.deepEqual([conforms, readFileSync(output, 'utf8')], [true, FULL])
    } finally {
      await server.close()
    }
  })
})
