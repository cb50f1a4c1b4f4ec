import assert from 'node:assert/strict'
import { DCKIT, SH } from '../../src/model/namespaces.js'
import { Annotations } from '../../src/profiles/annotations.js'
import { BUILT_IN_PROFILES, builtInShapes } from '../../src/profiles/built-in.js'
import { loadProfile } from '../../src/profiles/profile.js'
import { listRules } from '../../src/profiles/summaries.js'
import { LANGUAGES } from '../../src/support/message.js'
import { RULE_CASES } from './rule-cases.js'
import { builtIn, check, codes, describeRecord, recordOf } from './support.js'

for (const name of BUILT_IN_PROFILES) {
  describe(`the ${name} profile`, () => {
    const { record, rules } = RULE_CASES[name]
    const findings = async (change) => check(await builtIn(name), recordOf(describeRecord({ ...record, ...change })))

    it('has a passing and a failing case for every rule', () => {
      const stated = listRules(new Annotations(builtInShapes(name)))
      assert.deepEqual(codes(stated), Object.keys(rules).sort())
      for (const [code, { passes, fails }] of Object.entries(rules)) assert.ok(passes.length && fails.length, code)
    })

    it('names each rule by its code, with a message in each language that any engine can show', () => {
      const shapes = new Annotations(builtInShapes(name))
      for (const { subject, object } of shapes.having(DCKIT + 'code')) {
        assert.equal(subject.value, `urn:dckit:rule:${object.value}`)
        const messages = shapes.all(subject, SH + 'message')
        assert.deepEqual(
          messages.map(({ language }) => language),
          LANGUAGES,
        )
        for (const { value } of messages) assert.doesNotMatch(value, /[{}]/)
      }
    })

    it('finds the same on shacl-engine', async () => {
      const profile = await loadProfile({ profile: name, engine: 'shacl-engine' })
      for (const [code, { fails, also = [] }] of Object.entries(rules)) {
        const found = await check(profile, recordOf(describeRecord({ ...record, ...fails[0] })))
        assert.deepEqual(codes(found), [code, ...also].sort())
      }
    })

    for (const [code, { severity, passes, fails, also = [] }] of Object.entries(rules)) {
      it(`${code}: passes`, async () => {
        for (const change of passes) assert.deepEqual(codes(await findings(change)), [], JSON.stringify(change))
      })

      it(`${code}: fails, once`, async () => {
        for (const change of fails) {
          const found = await findings(change)
          assert.deepEqual(codes(found), [code, ...also].sort(), JSON.stringify(change))
          const finding = found.find((candidate) => candidate.code === code)
          assert.equal(finding.severity, severity)
          assert.match(finding.path, /^http:|^urn:dckit:meta:/)
          for (const language of LANGUAGES) assert.doesNotMatch(finding.say(language), /[{}]|undefined/)
        }
      })
    }
  })
}
