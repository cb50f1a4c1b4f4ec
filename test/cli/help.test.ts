import assert from 'node:assert/strict'
import { fullName, idleProgram } from '../api/commands.js'
import { dckit } from '../support/cli.js'

/** Every description that help shows, by where it stands. */
async function descriptions(language) {
  const { commands } = await idleProgram(language)
  return commands.flatMap((command) => [
    [fullName(command), command.description()],
    ...command.registeredArguments.map((one) => [`${fullName(command)} ${one.name()}`, one.description]),
    ...command.options.map((flag) => [`${fullName(command)} ${flag.long}`, flag.description]),
  ])
}

describe('--help', () => {
  for (const language of ['es', 'ca']) {
    it(`has every command, argument and flag in ${language}`, async () => {
      const english = new Map(await descriptions('en'))
      const faulty = (await descriptions(language)).filter(
        ([at, text]) => text === english.get(at) || /[{}]/.test(text),
      )
      assert.deepEqual(faulty, [])
    })
  }

  it('follows --lang, in its headings too', () => {
    const { stdout } = dckit(['validate', '--help', '--lang', 'es'])
    assert.match(stdout, /^Uso: dckit validate \[opciones\] <input\.\.\.>/)
    assert.match(stdout, /\nComprobación:\n[^]*\nEjemplos:\n/)
    assert.doesNotMatch(stdout, /Arguments|Options|choices|default|display help/)
  })

  it('follows the locale', () => {
    const { stdout } = dckit(['--help'], { env: { LC_ALL: 'ca_ES.UTF-8' } })
    assert.match(stdout, /\nOrdres:\n {2}convert +converteix/)
  })
})
