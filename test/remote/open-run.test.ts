import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { Inputs } from '../../src/pipeline/io/inputs.js'
import { makeJob } from '../../src/pipeline/make-job.js'
import { OpenRun } from '../../src/remote/queue/open-run.js'
import { shareJob } from '../../src/remote/queue/side-files.js'

describe('a worker with one thread', () => {
  it('lets the event loop run between batches, so that its leases are renewed', async () => {
    const inputs = await Inputs.open({ name: 'a.csv', content: 'dc:title\nOne\n' }, {})
    const [{ settings: read, items }] = inputs.list
    const { value: chunk } = await items()[Symbol.asyncIterator]().next()
    const run = new OpenRun(shareJob(await makeJob({}, inputs, { output: false, findings: false }), read), 1)
    assert.equal((await run.answer({ chunk, read })).outcome.records, 1)

    const answeredAt = []
    let turns = 0
    for (let task = 0; task < 4; task++) void run.answer({ chunk, read }).then(() => answeredAt.push(turns))
    for (; answeredAt.length < 4; turns++) await setImmediate()
    assert.equal(new Set(answeredAt).size, 4)
  })
})
