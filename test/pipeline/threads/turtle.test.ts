import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { convert } from '../../../src/index.js'
import { scratchFile } from '../../support/cli.js'

const sentences = Array.from({ length: 1200 }, (_, n) => `:s${n} :p [ :q "${'x'.repeat(2000)}" ] .\n`)
const broken = scratchFile('broken.ttl', `@prefix : <x:> .\n${sentences.with(600, ':s600 :p no:q .\n').join('')}`)

describe('a fault in a chunk of Turtle', () => {
  it('stops a run that has no other input, at its place', async () => {
    const running = convert(broken, { jobs: 2, output: scratchFile('none.nt', '') })
    await assert.rejects(running, { code: 'undeclared-prefix', place: { file: broken, line: 602, column: 10 } })
  })

  it('ends only that input among several, on any number of threads', async () => {
    const inputs = [broken, scratchFile('whole.ttl', '<x:last> <x:p> [] .')]
    for (const jobs of [1, 2]) {
      const output = scratchFile(`some-${jobs}.nt`, '')
      const { findings } = await convert(inputs, { jobs, output })
      assert.deepEqual(
        findings.map(({ code, line }) => [code, line]),
        [['undeclared-prefix', 602]],
      )
      const lines = readFileSync(output, 'utf8').trimEnd().split('\n')
      assert.equal(lines.length, 1201)
      assert.deepEqual([lines.at(-3), lines.at(-1)], ['<x:s599> <x:p> _:b600 .', '<x:last> <x:p> _:f1b1 .'])
    }
  })
})
