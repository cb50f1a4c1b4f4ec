import assert from 'node:assert/strict'
import { OPTIONS } from '../../src/api/options.js'
import { convert, describeTerm, push, readRecords, serve } from '../../src/index.js'

const THESES = 'examples/theses.csv'

describe('the table of options', () => {
  it('names in its checks only options that it has, and differs only where an option is taken', () => {
    for (const [name, row] of Object.entries(OPTIONS)) {
      for (const one of [row, ...Object.values(row.differs ?? {})]) {
        const others = [one.needs, one.conflicts, one.flagNeeds, one.flagConflicts].flatMap((list) => list ?? [])
        for (const other of others) assert.ok(other.split('=')[0] in OPTIONS, `${name}: ${other}`)
      }
      const takers = [...(row.functions ?? []), ...(row.commands ?? [])]
      for (const taker of Object.keys(row.differs ?? {})) assert.ok(takers.includes(taker), `${name}: ${taker}`)
    }
  })

  it('checks choices, ranges, conflicts and needs before any work', async () => {
    const store = { endpoint: 'not an address', graph: 'urn:a:g' }
    for (const [call, message] of [
      [() => describeTerm('date', { lang: 'xx' }), /^--lang cannot be "xx"\. Choose one of: en, es, ca/],
      [() => convert(THESES, { jobs: 0 }), '--jobs takes a whole number from 1 to 256.'],
      [() => convert(THESES, { jobs: 1.5 }), /^--jobs takes/],
      [() => convert(THESES, { jobs: 257 }), /^--jobs takes/],
      [() => push(THESES, { ...store, batchSize: 0 }), '--batch-size takes a number from 1 to 1000000.'],
      [() => push(THESES, { ...store, retries: NaN }), '--retries takes a number from 0 to 100.'],
      [() => convert(THESES, { infer: true, dumbDown: true }), /^--infer and --dumb-down do not go together/],
      [() => convert(THESES, { uninformed: true, dumbDown: false }), /^--uninformed works only with --dumb-down/],
      [() => serve([], { port: 0, map: 'examples/map.csv' }), /--map would do nothing/],
    ]) {
      await assert.rejects(call(), { code: 'bad-option', message })
    }
  })

  it('lets a program pass what would be an idle flag', async () => {
    const options = { dateOrder: 'dmy', engine: 'compiled', uninformed: true, to: 'oai_dc', infer: false }
    assert.equal((await convert(THESES, options)).records, 3)
  })

  it('refuses a value given to an iterator when the iteration starts', async () => {
    const records = readRecords(THESES, { jobs: 0 })
    await assert.rejects(records.next(), { code: 'bad-option' })
  })
})
