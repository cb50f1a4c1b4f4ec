import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { dckit, scratchFile, scratchFolder } from '../support/cli.js'

describe('dckit profile', () => {
  it('lists the built-in profiles', () => {
    const names = dckit(['profile', 'list']).stdout.match(/^\w+/gm)
    assert.deepEqual(names, ['dc', 'dcterms', 'usal', 'driver', 'openaire', 'openaire4'])
  })

  it('shows rules in the chosen language', () => {
    assert.match(dckit(['profile', 'show', 'usal', '--lang', 'ca']).stdout, /^infracció +title-missing +Títol +Falta/m)
  })

  it('prints shapes that validate takes back', () => {
    const shapes = scratchFile('driver.ttl', dckit(['profile', 'shapes', 'driver']).stdout)
    const records = scratchFile('records.csv', 'Title,Date\nRivers,May\n')
    const { status, stdout } = dckit(['validate', records, '--shapes', shapes, '--report', 'json'])
    assert.equal(status, 1)
    assert.ok(JSON.parse(stdout).findings.some(({ code, value }) => code === 'date-format' && value === 'May'))
  })

  it('writes a template in the format that its file name asks for', () => {
    const file = join(scratchFolder(), 'ficha.xlsx')
    assert.equal(dckit(['profile', 'template', 'usal', '--template', 'basic', '-o', file]).status, 0)
    assert.equal(readFileSync(file, 'latin1').slice(0, 2), 'PK')
    assert.match(dckit(['profile', 'template', 'dc', '--lang', 'es']).stdout, /^\ufeffTítulo,Autor,/)
  })

  it('exits 2 on an unknown profile', () => {
    const { status, stderr } = dckit(['profile', 'show', 'usla'])
    assert.equal(status, 2)
    assert.match(stderr, /Did you mean usal\?/)
  })
})
