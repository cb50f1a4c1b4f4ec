import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { convert, type DecisionRow, review, validate } from '../../src/index.js'
import { recordCounts, sharedPath } from '../support/shared.js'

const BY_RULE = {
  'access-level-missing': 'info:eu-repo/semantics/openAccess',
  'embargo-end-missing': 'info:eu-repo/date/embargoEnd/2030-01-01',
  'creator-missing': 'Unknown',
}

/** Any answer that the profile takes: the test is of the sheet, not of the cataloguing. */
function answerTo({ kind, field = '', rule = '', proposal, choices }: DecisionRow) {
  const given = proposal ?? BY_RULE[rule] ?? choices?.at(-1)
  return given ?? (kind === 'value' ? 'drop' : /date|created|issued/.test(field) ? '1900' : 'Unknown')
}

/** Answers every violation, and reviews again until none is left. */
async function settle(path, profile) {
  let result = await review(path, { profile })
  for (let round = 0; result.needed > 0; round++) {
    assert.ok(round < 3, `still open: ${JSON.stringify(result.rows[0])}`)
    const decisions = result.rows.map((row) => (row.severity === 'violation' ? { answer: answerTo(row), ...row } : row))
    result = await review(path, { profile, decisions })
  }
  return { decisions: { content: result.bytes }, answers: result.rows.filter(({ answer }) => answer).length }
}

describe('the decisions sheet alone', function () {
  this.timeout(300_000)
  const manual = readFileSync('docs/results.md', 'utf8')
  const runs = recordCounts('oai_dc').map(({ path, live }) => ({ path, live, profile: 'openaire' }))
  runs.push({ path: sharedPath('records/oai_dc/univ-nova-lisboa-dspace-page-00.xml'), live: 100, profile: 'usal' })

  for (const { path, live, profile } of runs) {
    it(`makes ${basename(path)} conform to ${profile}, in as many answers as the manual says`, async () => {
      const { decisions, answers } = await settle(path, profile)
      const written = await convert(path, { profile, decisions, to: profile === 'usal' ? 'qdc' : 'oai_dc', jobs: 2 })
      assert.deepEqual([written.conforms, written.records], [true, live])
      assert.equal((await validate({ content: written.text }, { profile })).counts.violation, 0)
      const row = `| ${basename(path, '.xml')} | ${live.toLocaleString('en')} | \`${profile}\` | ${answers} |`
      assert.ok(manual.includes(row), row)
    })
  }
})
