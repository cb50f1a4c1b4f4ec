import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'

const { dependencies, imports } = JSON.parse(readFileSync('package.json', 'utf8'))

/** The package in `from 'x'`, `import('x/y')` or `require('x')`. */
const IMPORTED = /\b(?:from |import ?\(?|require\()'((?:@[\w.-]+\/)?[\w.-]+)[/']/g

const FOR_OTHER_PACKAGES = [
  // Held to a version for Fastify: see docs/architecture.md.
  'light-my-request',
  // iconv-lite imports it, and a browser has none of its own.
  'string_decoder',
]

describe('the dependencies', () => {
  it('are imported by the source, except those that other packages need', () => {
    const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) => /\.c?ts$/.test(file))
    const source = files.map((file) => readFileSync(`src/${file}`, 'utf8')).join('\n')
    const used = new Set(Array.from(source.matchAll(IMPORTED), ([, name]) => name))
    const aliased = (name) => JSON.stringify(imports).includes(`"${name}/`)
    assert.deepEqual(
      Object.keys(dependencies).filter((name) => !used.has(name) && !aliased(name)),
      FOR_OTHER_PACKAGES,
    )
  })
})
