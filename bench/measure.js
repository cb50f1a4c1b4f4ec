import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const benchFile = (name) => fileURLToPath(new URL(name, import.meta.url))
export const dckit = (...args) => [process.execPath, benchFile('../dist/cli.cjs'), ...args]

const scratch = mkdtempSync(join(tmpdir(), 'dckit-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
process.on('SIGINT', () => process.exit(130))

export const scratchFile = (name) => join(scratch, name)

/** The folder that holds corpus.csv, corpus.xml and corpus.nt with that many records. */
export function corpus(records) {
  const folder = scratchFile(`corpus-${records}`)
  if (!existsSync(folder)) execFileSync(process.execPath, [benchFile('corpus.mjs'), String(records), folder])
  return folder
}

/** Runs a whole process, and gives its wall time, peak memory and last words. Exit status 1 only means violations. */
export async function measure(command, output = '/dev/null') {
  const [memoryFile, errorFile] = [scratchFile('memory'), scratchFile('stderr')]
  const streams = [openSync(output, 'w'), openSync(errorFile, 'w')]
  // Otherwise this run would pay for writing out the files of the last.
  execFileSync('sync')
  const start = performance.now()
  const child = spawn('/usr/bin/time', ['-qf', '%M', '-o', memoryFile, ...command], { stdio: ['ignore', ...streams] })
  const [status] = await once(child, 'exit')
  const seconds = (performance.now() - start) / 1000
  for (const stream of streams) closeSync(stream)
  const stderr = execFileSync('tail', ['-c', '2000', errorFile], { encoding: 'utf8' })
  if (status !== 0 && status !== 1) throw new Error(`${command.join(' ')} ended with ${status}:\n${stderr}`)
  return { seconds, megabytes: (Number(readFileSync(memoryFile, 'utf8')) * 1024) / 1e6, stderr }
}

/**
 * The median time and highest memory of each of several commands. They take turns, so that a slow spell of the
 * machine falls on all of them.
 */
export async function compare(contenders, runs) {
  const results = contenders.map(() => [])
  for (let run = 0; run < runs; run++) {
    for (const [index, { command, output }] of contenders.entries()) results[index].push(await measure(command, output))
  }
  return results.map((all) => ({
    seconds: percentile(
      all.map(({ seconds }) => seconds),
      50,
    ),
    megabytes: Math.max(...all.map(({ megabytes }) => megabytes)),
    stderr: all[0].stderr,
  }))
}

export const percentile = (values, rank) =>
  values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1]

export const seconds = (value) => `${value.toFixed(value < 1 ? 3 : 2)} s`
export const megabytes = (value) => `${Math.round(value)} MB`
export const figures = (result) => `${seconds(result.seconds)}, ${megabytes(result.megabytes)}`
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`
export const whole = (value) => Math.round(value).toLocaleString('en')
export const verdict = (target, met) => `${target}: ${met ? 'met' : 'MISSED'}`

/** Starts a Markdown table, and returns the function that adds a row. */
export function table(title, ...headers) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)
  console.log(`\n## ${title}\n`)
  row(...headers)
  row(...headers.map(() => '---'))
  return row
}
