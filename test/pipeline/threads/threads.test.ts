import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { dckit } from '../../support/cli.js'
import { CORPUS_SHAPES, corpusFile, sortedLines } from '../../support/records.js'

// Enough for several chunks past the point where threads start.
const RECORDS = 5000

describe('threads', () => {
  const CASES = [
    ['csv', '--profile', 'usal', '--fix', '--to', 'jsonld', '--report', 'json'],
    ['xml', '--profile', 'openaire', '--dumb-down', '--to', 'csv'],
    ['nt', '--shapes', CORPUS_SHAPES, '--to', 'rdfxml', '--report', 'turtle'],
  ]
  for (const [form, ...flags] of CASES) {
    it(`change no byte of output or report from ${form}`, () => {
      const run = (jobs) => dckit(['convert', corpusFile(RECORDS, form), ...flags, '--jobs', jobs])
      const alone = run('1')
      assert.equal(alone.status, 1, alone.stderr.slice(-500))
      assert.deepEqual(run('3'), alone)
    })
  }

  for (const form of ['csv', 'xml']) {
    it(`give exactly the corpus's graph from its ${form}`, () => {
      const { stdout } = dckit(['convert', corpusFile(RECORDS, form), '--to', 'ntriples', '--jobs', '2'])
      assert.deepEqual(sortedLines(stdout), sortedLines(readFileSync(corpusFile(RECORDS, 'nt'), 'utf8')))
    })
  }
})
