import assert from 'node:assert/strict'
import fs, { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join, relative } from 'node:path'
import { expandWildcards } from '../../src/cli/wildcards.js'
import { writeWhole } from '../../src/pipeline/io/destinations.js'
import { readError } from '../../src/platform/file-errors.js'
import { idleProgram } from '../api/commands.js'
import { dckit, ROOT, scratchFolder } from '../support/cli.js'

describe('what Windows does differently', () => {
  describe('a wildcard that no shell has expanded', () => {
    it('stands for the files that match, in any case and at any level', () => {
      const folder = scratchFolder()
      mkdirSync(join(folder, 'old'))
      for (const name of ['b.csv', 'A (1).CSV', '~$b.csv', 'bxcsv', 'old/c.csv']) writeFileSync(join(folder, name), '')
      const expand = (pattern) => expandWildcards(join(folder, pattern)).map((path) => relative(folder, path))
      assert.deepEqual(expand('*.csv'), ['A (1).CSV', 'b.csv'])
      assert.deepEqual(expand('a (?).csv'), ['A (1).CSV'])
      assert.deepEqual(expand('*/c.csv'), [join('old', 'c.csv')])
      assert.deepEqual(expand('*.xml'), ['*.xml'])
    })

    it('is expanded by the command', () => {
      assert.equal(dckit(['query', join(ROOT, 'examples/thes*.csv'), '--count']).stdout, '3\n')
    })
  })

  describe('a file that another program has open', () => {
    const { renameSync } = fs
    const failure = (code, syscall) => Object.assign(new Error(`${code}: refused, ${syscall}`), { code, syscall })

    function refuseRenames(times) {
      fs.renameSync = (from, to) => {
        if (times-- > 0) throw failure('EPERM', 'rename')
        renameSync(from, to)
      }
      syncBuiltinESMExports()
    }

    afterEach(() => {
      fs.renameSync = renameSync
      syncBuiltinESMExports()
    })

    it('is replaced once a virus scanner lets go', async () => {
      const file = join(scratchFolder(), 'out.csv')
      refuseRenames(2)
      await writeWhole(file, 'new')
      assert.equal(readFileSync(file, 'utf8'), 'new')
    })

    it('is otherwise left as it was, with advice to close it', async () => {
      const folder = scratchFolder()
      const file = join(folder, 'out.csv')
      writeFileSync(file, 'old')
      refuseRenames(Infinity)
      await assert.rejects(writeWhole(file, 'new'), { code: 'cannot-write', message: /open in Excel/ })
      assert.equal(readFileSync(file, 'utf8'), 'old')
      assert.deepEqual(readdirSync(folder), ['out.csv'])
    })

    it('gets that advice when it is read', () => {
      assert.match(readError('in.xlsx', failure('EBUSY', 'open')).message, /Another program has it open/)
    })
  })

  it('has no single quote in an example or an npm script, since cmd.exe keeps it', async () => {
    const lines = Object.values(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).scripts)
    for (const command of (await idleProgram()).commands) {
      command.configureOutput({ writeOut: (text) => lines.push(...(text.match(/^ {2}dckit .*/gm) ?? [])) }).outputHelp()
    }
    assert.ok(lines.some((line) => line.includes('--where')))
    assert.deepEqual(
      lines.filter((line) => line.includes("'")),
      [],
    )
  })
})
