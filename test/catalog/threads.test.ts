import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DC } from '../../src/model/namespaces.js'
import { Database } from '../../src/storage/database.js'
import { scratchFolder } from '../support/cli.js'
import { catalogOf, csv, EX, feed, loadInto, newPath, quadsOf, reading } from './support.js'

const COUNT = 4000
const FILLER = 'río '.repeat(160)

/** Several batches. A language, and so a form, comes up late in each. */
const INPUTS = {
  'records.csv': (mark) => {
    const rows = Array.from({ length: COUNT }, (_, n) =>
      [EX + n, `Title ${n} ${mark(n)}`, n > 3000 ? 'Títol' : '', FILLER, `Type ${n % 7}`, `note ${n}`].join(),
    )
    return `dc:identifier,dc:title,dc:title[ca],dc:description,dc:type,staff\n${rows.join('\n')}\n`
  },
  'feed.xml': (mark) => {
    const items = Array.from({ length: COUNT }, (_, id) => ({
      id,
      title: `${FILLER} ${id} ${mark(id)}`,
      set: `s${id % 3}`,
    }))
    return feed(...items, { ...items[5], title: 'Later', date: '2025-01-01' }, { id: 6, date: '2025-01-01' }).content
  },
  'graph.nt': (mark) =>
    Array.from({ length: COUNT }, (_, n) =>
      [
        `<${EX}${n}> <http://purl.org/dc/terms/title> "${FILLER} ${n} ${mark(n)}"${n > 3000 ? '@ca' : ''} .`,
        `<${EX}${n}> <http://purl.org/dc/terms/subject> _:s${n} .`,
        `_:s${n} <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> "Subject ${n % 9}" .\n`,
      ].join('\n'),
    ).join(''),
}

function tablesOf(path) {
  const database = Database.open(path, 'reader')
  const tables = ['records', 'bodies', 'forms', 'facets', 'properties', 'sets', 'refinements']
  const rows = tables.map((table) => database.all(`SELECT * FROM ${table}`))
  database.close()
  return rows
}

describe('a load on several threads', () => {
  for (const [name, content] of Object.entries(INPUTS)) {
    it(`makes the same catalogue of ${name} as one thread, and updates it alike`, async () => {
      const [file, alone, shared] = [join(scratchFolder(), name), newPath(), newPath()]
      for (const changed of [0, 4]) {
        writeFileSync(
          file,
          content((n) => (changed > 0 && n % 1000 === 999 ? 'revised' : '')),
        )
        const counts = await loadInto(shared, file, { jobs: 3 })
        assert.deepEqual(await loadInto(alone, file, { jobs: 1 }), counts)
        assert.equal(counts[1], changed)
        assert.deepEqual(tablesOf(shared), tablesOf(alone))
      }
      const found = reading(shared, (catalog) => catalog.search({ text: 'revised rio', offset: 0, limit: 9 }))
      assert.equal(found.total, 4)
      const titles = async (input) =>
        (await quadsOf(input))
          .filter(({ predicate, subject }) => predicate.value.endsWith('title') && /\d{4}$/.test(subject.value))
          .map(({ subject, object }) => `${subject.value} ${object.value} ${object.language}`)
      assert.deepEqual(await titles(shared), await titles(file))
    })
  }

  for (const [what, last] of [
    ['returns to its first subject', `<${EX}0> <${EX}part> "Late" .`],
    ['declares a refinement', `<${EX}part> <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> <${DC}title> .`],
  ]) {
    it(`starts over, and keeps each record once, when a large graph ${what} at its end`, async () => {
      const [file, path] = [join(scratchFolder(), 'graph.nt'), await catalogOf(csv(`dc:identifier\n${EX}earlier\n`))]
      writeFileSync(file, `${INPUTS['graph.nt'](() => '')}${last}\n`)
      assert.deepEqual(await loadInto(path, file, { jobs: 2 }), [COUNT, 0, 0, 0])
      assert.equal((await quadsOf(path)).length, 1 + 3 * COUNT + 1)
      const found = reading(path, (catalog) => catalog.search({ text: 'rio', offset: 0, limit: 1 }))
      assert.equal(found.total, COUNT)
    })
  }
})
