import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { startBrowser } from '../support/browser.js'
import { ROOT, scratchFolder } from '../support/cli.js'

const PROGRAM = `
import { convert, DckitError, describeTerm, type Finding, readDataset, validate } from 'dckit'
import { createValidator } from 'dckit/shacl'

const dataset = await readDataset('theses.csv')
const { conforms, findings } = await validate(dataset, { profile: 'usal', lang: undefined })
const faults: Finding[] = findings
// @ts-expect-error the types are real, and not \`any\`
const error: unknown = await convert(dataset, { to: 'pdf' }).catch((thrown: unknown) => thrown)
console.log(conforms, faults.length, error instanceof DckitError, (await describeTerm('issued')).iri)

const content = \`@prefix sh: <http://www.w3.org/ns/shacl#> .
  [] sh:targetNode <urn:x:book> ; sh:property [ sh:path <urn:x:title> ; sh:minCount 1 ] .\`
const validator = await createValidator({ shapes: await readDataset({ content, name: 'shapes.ttl' }) })
console.log((await validator.validate(dataset)).results.length)
`

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })

const install = (cwd, ...args) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '--engine-strict', ...args)

async function assertWorkbenchChecks(project) {
  const browser = await startBrowser()
  try {
    const page = await browser.newPage({ offline: true, locale: 'en' })
    page.setDefaultTimeout(120_000)
    await page.goto(pathToFileURL(join(project, 'dckit.html')).href)
    await page.getByLabel('Drop your records').setInputFiles(join(project, 'theses.csv'))
    await page.getByRole('button', { name: 'Next: Profile' }).click()
    await page.getByRole('button', { name: 'Check the records' }).click()
    assert.equal(await page.locator('.score b').textContent(), 'Records that conform: 3 of 3')
  } finally {
    await browser.close()
  }
}

async function assertWorksWhenInstalled(specifier) {
  const project = scratchFolder()
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }')
  writeFileSync(join(project, 'program.ts'), PROGRAM)
  copyFileSync(join(ROOT, 'examples/theses.csv'), join(project, 'theses.csv'))
  install(project, specifier)
  const dckit = (...args) => run(project, 'npx', '--no', 'dckit', ...args)
  assert.match(dckit('convert', 'theses.csv', '--profile', 'usal', '--fix', '--link'), /dcterms:title/)
  dckit('site', 'theses.csv', '-o', 'site', '--base', 'https://repo.example.org/')
  assert.match(dckit('validate', 'theses.csv', '--report', 'html'), /<html/)
  run(
    project,
    join(ROOT, 'node_modules/.bin/tsc'),
    '--strict',
    '--exactOptionalPropertyTypes',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'program.ts',
  )
  assert.equal(run(project, process.execPath, 'program.js'), 'true 0 true http://purl.org/dc/terms/issued\n1\n')
  dckit('workbench', '-o', 'dckit.html')
  await assertWorkbenchChecks(project)
}

describe('installing outside the checkout', function () {
  this.timeout(10 * 60_000)

  const folder = scratchFolder()
  let packed
  before(() => ([packed] = JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder))))

  it('works from npm pack, which holds only what users need', async () => {
    const tops = new Set(packed.files.map(({ path }) => path.split('/')[0]))
    assert.deepEqual([...tops].sort(), ['LICENSE', 'README.md', 'data', 'dist', 'ontology', 'package.json', 'shapes'])
    await assertWorksWhenInstalled(join(folder, packed.filename))
  })

  it('gives the command everywhere with --global', () => {
    const prefix = scratchFolder()
    install(folder, '--global', '--prefix', prefix, join(folder, packed.filename))
    const args = ['query', join(ROOT, 'examples/theses.csv'), '--sparql', 'SELECT ?date { ?record dc:date ?date }']
    assert.match(run(scratchFolder(), join(prefix, 'bin/dckit'), ...args), /^2021/m)
  })

  it('works from a git URL', async () => {
    // A repository of its own, so that the working tree is what is tested, whatever state the checkout's history is in.
    const repository = scratchFolder()
    const git = (...args) => run(ROOT, 'git', `--git-dir=${join(repository, '.git')}`, `--work-tree=${ROOT}`, ...args)
    run(repository, 'git', 'init', '--quiet')
    git('add', '--all')
    git('-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--quiet', '--message', 'Snapshot')
    await assertWorksWhenInstalled(`git+${pathToFileURL(repository).href}`)
  })
})
