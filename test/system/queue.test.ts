import assert from 'node:assert/strict'
import { cpSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { Redis } from 'ioredis'
import { CHUNK_BYTES } from '../../src/formats/format.js'
import { dckit, ROOT, scratchFile, scratchFolder, startDckit } from '../support/cli.js'
import { startRedis, until, watched } from './daemons.js'

/** A batch for about every 400 records, with blank nodes, a local qualifier, faults and a repeated subject. */
function corpus(length = 12000) {
  const rows = Array.from({ length }, (_, n) => {
    const identifier = n % 7 === 0 ? '' : `https://example.org/${n === 11000 ? 1 : n}`
    return `${identifier},Título ${n},${n % 500 === 0 ? 'spring' : 2001},2024-01-01,${'palabra '.repeat(150)}${n}`
  })
  return ['dc.identifier,dc.title[es],dc.date.issued,dc.date.accessioned,dc.description', ...rows].join('\n')
}

describe('--queue', () => {
  const input = scratchFile('corpus.csv', corpus())
  const converting = ['convert', input, '--profile', 'dcterms', '--to', 'ntriples']
  let expected, redis, folder, started

  before(() => (expected = dckit(converting)))

  beforeEach(() => {
    folder = scratchFolder()
    started = []
  })

  afterEach(() => Promise.all([redis, ...started].map((process) => process.stop())))

  function start(args, options = {}) {
    started.push(watched(startDckit(args, options)))
    return started.at(-1)
  }

  async function startWorker(flags = ['--jobs', '1'], options = {}) {
    const worker = start(['worker', '--queue', redis.url, ...flags], options)
    await worker.says(/Waiting for work/)
    return worker
  }

  const startRun = (args, options = {}) => start([...args, '--queue', redis.url, '--queue-folder', folder], options)

  /** Starts the conversion, and returns once some of its output, but not all, has been written. */
  async function halfway() {
    const outputs = scratchFolder()
    const run = startRun([...converting, '-o', join(outputs, 'out.nt')])
    await until(() => readdirSync(outputs).some((name) => statSync(join(outputs, name)).size > 0))
    assert.ok(!readdirSync(outputs).includes('out.nt'), 'the run is still going')
    return { run, outputs }
  }

  async function assertWhole({ run, outputs }) {
    const { status, stderr } = await run.ended
    assert.equal(stderr.replace(/^dckit: .*\n/gm, ''), expected.stderr)
    assert.equal(status, expected.status)
    assert.ok(readFileSync(join(outputs, 'out.nt'), 'utf8') === expected.stdout, 'the output is that of a local run')
    assert.deepEqual(readdirSync(folder), [])
  }

  async function assertRefused(run, pattern) {
    const { status, stdout, stderr } = await run.ended
    assert.match(stderr, pattern)
    assert.deepEqual({ status, stdout, left: readdirSync(folder) }, { status: 2, stdout: '', left: [] })
    return stderr
  }

  it('gives the output and report of a local run, byte for byte', async () => {
    redis = await startRedis()
    const elsewhere = { cwd: scratchFolder() }
    const workers = await Promise.all([startWorker(['--jobs', '2'], elsewhere), startWorker(undefined, elsewhere)])
    assert.match(expected.stderr, /12,000 records/)
    for (const args of [
      converting,
      ['convert', input, 'examples/feed.xml', '--fix', '--to', 'csv', '--lang', 'ca'],
      ['validate', input, '--profile', 'dc', '--shapes', 'examples/shapes.ttl', '--report', 'json'],
    ]) {
      const [local, queued] = [args === converting ? expected : dckit(args), await startRun(args).ended]
      assert.equal(queued.stderr, local.stderr)
      assert.equal(queued.status, local.status)
      assert.ok(queued.stdout === local.stdout && local.stdout.length > 1000, args.join(' '))
    }
    assert.deepEqual(readdirSync(folder), [])
    for (const worker of workers) assert.equal((await worker.stop('SIGTERM')).status, 0)
  })

  it('loses and repeats nothing when a worker is killed', async () => {
    redis = await startRedis()
    const doomed = await startWorker()
    const running = await halfway()
    await doomed.stop('SIGKILL')
    const client = new Redis(redis.url)
    const held = await client.llen('bull:dckit:active')
    client.disconnect()
    assert.ok(held > 0, 'it died with tasks in hand')
    await startWorker()
    await assertWhole(running)
  })

  it('loses nothing of a long run, whose tickets stand for several batches, when one of two workers is killed', async () => {
    redis = await startRedis()
    const [args, outputs] = [['convert', scratchFile('long.csv', corpus(80000)), '--to', 'ntriples'], scratchFolder()]
    const local = join(scratchFolder(), 'out.nt')
    const { stderr } = dckit([...args, '-o', local])
    const [doomed] = await Promise.all([startWorker(), startWorker(['--jobs', '2'])])
    const run = startRun([...args, '-o', join(outputs, 'out.nt')])
    await until(() =>
      readdirSync(outputs).some((name) => statSync(join(outputs, name)).size > statSync(local).size / 3),
    )
    await doomed.stop('SIGKILL')
    assert.deepEqual(await run.ended, { status: 0, stdout: '', stderr })
    assert.ok(readFileSync(join(outputs, 'out.nt')).equals(readFileSync(local)))
    const client = new Redis(redis.url)
    const events = (await client.xrange('bull:dckit:events', '-', '+')).map(([, fields]) => fields[1])
    client.disconnect()
    const batches = statSync(args[1]).size / CHUNK_BYTES
    assert.ok(events.filter((event) => event === 'added').length < 0.75 * batches)
  })

  for (const persistence of ['yes', 'no']) {
    it(`loses and repeats nothing when Redis is restarted, with appendonly ${persistence}`, async () => {
      redis = await startRedis('--appendonly', persistence)
      await startWorker()
      const running = await halfway()
      await redis.stop()
      await running.run.says(/has stopped answering/)
      await redis.start()
      await assertWhole(running)
    })
  }

  it('gives up, and leaves no output, when Redis stays away', async () => {
    redis = await startRedis()
    const run = startRun([...converting, '-o', join(folder, 'out.nt'), '--queue-wait', '2'])
    await run.says(/No worker is running/)
    await redis.stop()
    await assertRefused(run, /stopped answering.*\n.*Redis at .* cannot be used/)
  })

  it('says that there is no worker, and blames no input for it', async () => {
    redis = await startRedis()
    const run = startRun([
      'validate',
      input,
      'examples/theses.csv',
      '--report',
      'json',
      '--queue-wait',
      '1',
      '-o',
      join(folder, 'r'),
    ])
    await assertRefused(run, /No worker is running.*\n.*No worker came in 1 s. Start one with: dckit worker --queue/)
  })

  it('says that there is no Redis', async () => {
    redis = await startRedis()
    await redis.stop()
    await assertRefused(startRun(converting), /Redis at redis:\/\/127.0.0.1:\d+ cannot be used \(ECONNREFUSED\)/)
    await assertRefused(start(['worker', '--queue', redis.url]), /cannot be used \(ECONNREFUSED\)/)
  })

  it('takes a password from the address or the environment, and never prints it', async () => {
    redis = await startRedis('--requirepass', 's3cret/@')
    const worker = await startWorker(undefined, { env: { DCKIT_REDIS_PASSWORD: 's3cret/@' } })
    const withPassword = (password) =>
      start([
        'convert',
        'examples/theses.csv',
        '--queue-folder',
        folder,
        '--queue',
        redis.url.replace('//', `//:${password}@`),
      ])
    const { status, stderr } = await withPassword('s3cret%2F%40').ended
    assert.equal(status, 0)
    const wrong = await assertRefused(withPassword('s3cret'), /WRONGPASS/)
    const malformed = await assertRefused(withPassword('s3cret/@'), /--queue takes the address/)
    assert.doesNotMatch(stderr + wrong + malformed + (await worker.stop()).stderr, /s3cret/)
  })

  it('refuses a worker of another version', async () => {
    redis = await startRedis()
    const other = scratchFolder()
    cpSync(join(ROOT, 'dist'), join(other, 'dist'), { recursive: true })
    symlinkSync(join(ROOT, 'node_modules'), join(other, 'node_modules'))
    const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
    const bundle = join(other, 'dist/bundle.js')
    writeFileSync(bundle, readFileSync(bundle, 'latin1').replaceAll(`"${manifest.version}"`, '"0.0.1"'), 'latin1')
    rmSync(join(other, 'dist/bundle.cache'))
    started.push(watched(spawn(process.execPath, [join(other, 'dist/cli.cjs'), 'worker', '--queue', redis.url])))
    await assertRefused(startRun(['convert', 'examples/theses.csv']), /is dckit 0\.0\.1 and this is dckit/)
  })

  it('names a folder that a worker cannot see, and finds it under another path', async () => {
    redis = await startRedis()
    const mount = join(scratchFolder(), 'mount')
    await startWorker(['--queue-folder', mount])
    await assertRefused(startRun(['convert', 'examples/theses.csv']), /cannot use the folder .*mount \(no such file/)
    symlinkSync(folder, mount)
    assert.deepEqual(
      await startRun(['convert', 'examples/theses.csv']).ended,
      dckit(['convert', 'examples/theses.csv']),
    )
  })

  it('names shapes that a worker sees otherwise', async () => {
    redis = await startRedis()
    const shapes = scratchFile('shapes.ttl', readFileSync(join(ROOT, 'examples/shapes.ttl')))
    const run = startRun(['validate', 'examples/theses.csv', '--shapes', shapes])
    await run.says(/No worker is running/)
    writeFileSync(shapes, '')
    await startWorker()
    await assertRefused(run, /shapes.ttl is missing or different/)
  })

  it('refuses work that needs the whole graph, with the reason', async () => {
    redis = await startRedis()
    await assertRefused(startRun(['convert', input, '--link']), /whole graph.*because --link looks for relations/)
  })
})
