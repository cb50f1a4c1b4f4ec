import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { publicDeclarations } from '../../scripts/declarations.js'
import { optionsOf } from '../../src/api/options.js'
import * as library from '../../src/index.js'
import { ROOT, scratchFile } from '../support/cli.js'
import { fullName, idleProgram } from './commands.js'

const UPDATE = 'UPDATE_SNAPSHOTS=1 npx mocha test/api/snapshot.test.ts'
const snapshotPath = (name) => join(ROOT, 'test/api/fixtures', name)

function assertSnapshot(name, actual) {
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync(snapshotPath(name), actual)
  const advice = `${name} has changed. If nothing that users rely on is gone or narrower, run: ${UPDATE}`
  assert.equal(actual, readFileSync(snapshotPath(name), 'utf8'), advice)
}

function describeFlag({ flags, argChoices, mandatory, defaultValue, defaultValueDescription }) {
  const byDefault = defaultValueDescription ?? defaultValue
  const notes = [argChoices?.join('|'), mandatory ? 'required' : undefined, byDefault && `default: ${byDefault}`]
  return `  ${[flags, ...notes.filter(Boolean)].join('  ')}\n`
}

describe('the public API', () => {
  let declarations
  before(async () => (declarations = await publicDeclarations({ comments: false })))

  it('has the types of its snapshot', () => assertSnapshot('types.d.ts', declarations))

  it('has the types of its snapshot in dckit/shacl', async () =>
    assertSnapshot('shacl.d.ts', await publicDeclarations({ entry: 'shacl', comments: false })))

  it('has types that stand alone, and keep all that release 0.1 had', () => {
    const released = readFileSync(snapshotPath('types-0.1.d.ts'), 'utf8')
    const checks = Array.from(released.matchAll(/^export (?:declare )?(\w+) (\w+)/gm), ([, kind, name]) => {
      if (kind === 'function') return `const ${name}: typeof Then.${name} = Now.${name}`
      // Users only receive a result, so it may gain members.
      if (kind === 'type' && name.endsWith('Result')) return `const ${name}: Then.${name} = {} as Now.${name}`
      if (kind === 'type') return `const ${name}: Now.${name} = {} as Then.${name}`
      return `const ${name}: keyof Now.${name} = {} as keyof Then.${name}`
    })
    const imports = Object.entries({ Then: 'types-0.1.js', Now: 'types.js' }).map(
      ([name, file]) => `import * as ${name} from ${JSON.stringify(snapshotPath(file))}`,
    )
    const files = [
      snapshotPath('types.d.ts'),
      snapshotPath('shacl.d.ts'),
      scratchFile('checks.mts', [...imports, ...checks].join('\n')),
    ]
    const program = ts.createProgram(files, {
      strict: true,
      exactOptionalPropertyTypes: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2022.d.ts'],
      types: [],
    })
    const faults = files
      .map((file) => program.getSourceFile(file))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    assert.ok(checks.length > 60)
    assert.deepEqual(
      faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
      [],
    )
  })

  it('has the values that its types declare', () => {
    const [, declared] = /^export \{ (.*) \}/m.exec(declarations)
    assert.deepEqual(Object.keys(library).sort(), declared.split(', ').sort())
  })

  it('names the source in stack traces', () => {
    const script = "(await import('dckit')).convert('', { to: 1 }).catch(({ stack }) => console.log(stack))"
    const args = ['--enable-source-maps', '--input-type=module', '--eval', script]
    assert.match(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }), /src.api.records\.ts:\d+/)
  })

  it('loads no parser and changes nothing in the process when it is imported', () => {
    const script = `
      import { createRequire } from 'node:module'
      const state = () => JSON.stringify([Object.getOwnPropertyNames(globalThis), process.env, Error.stackTraceLimit,
        process.eventNames().map((name) => [String(name), process.listenerCount(name)])])
      const before = state()
      await import('dckit')
      const files = Object.keys(createRequire(import.meta.url).cache)
      console.log(JSON.stringify([before === state(), files.flatMap((file) => /.*node_modules.([^/]+)/.exec(file)?.[1] ?? [])]))`
    const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: ROOT })
    assert.deepEqual(JSON.parse(printed), [true, ['fastest-levenshtein']])
  })
})

describe('the command line', () => {
  it('has the commands, arguments and flags of its snapshot', async () => {
    const { commands } = await idleProgram()
    const described = commands.map((command) => {
      return `${fullName(command)} ${command.usage()}\n${command.options.map(describeFlag).sort().join('')}`
    })
    assertSnapshot('flags.txt', described.join('\n'))
  })

  it('has a flag for each option of the library, by the same name', async () => {
    const { commands } = await idleProgram()
    for (const name of ['convert', 'validate', 'query', 'load', 'serve', 'site', 'harvest', 'push']) {
      const flags = commands.find((command) => command.name() === name).options.map((flag) => flag.attributeName())
      // Callbacks have no flag, and a command that works on one thread has no --jobs.
      const options = [...optionsOf('functions', name).keys()].filter((option) => !/^(?:on[A-Z]|jobs$)/.test(option))
      assert.deepEqual([name, options.filter((option) => !flags.includes(option))], [name, []])
    }
  })
})
