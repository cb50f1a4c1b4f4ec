import assert from 'node:assert/strict'
import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { corpus, dckit, figures, measure, scratchFile, table, times, verdict, whole } from './measure.js'

const LIMIT_MB = 400

const WORK = [
  ['corpus.csv', '--to turtle --profile usal'],
  ['corpus.csv', '--to jsonld --profile usal --report json'],
  ['corpus.csv', '--to csv'],
  ['corpus.csv', '--to json'],
  ['corpus.xml', '--to ntriples --profile usal'],
  ['corpus.xml', '--to qdc'],
  ['corpus.xml', '--to oai_dc'],
  ['corpus.nt', '--to rdfxml'],
  ['corpus.nt', '--to turtle --profile usal'],
  ['corpus.ttl', '--to ntriples'],
  ['corpus.rdf', '--to ntriples'],
  ['corpus.jsonld', '--to ntriples'],
]

/** A syntax that the corpus lacks is written by dckit, into one scratch file at a time. */
async function inputOf(size, file) {
  if (existsSync(`${corpus(size)}/${file}`)) return `${corpus(size)}/${file}`
  rmSync(scratchFile('written'), { recursive: true, force: true })
  mkdirSync(scratchFile('written'))
  await measure(dckit('convert', `${corpus(size)}/corpus.nt`, '-o', scratchFile(`written/${file}`)))
  return scratchFile(`written/${file}`)
}

/** Time and peak memory as the input grows tenfold. One run each. */
export async function growth({ records }) {
  const sizes = [records, records * 10]
  const print = table('Growth', 'convert', ...sizes.map((size) => `${whole(size)} records`), 'Time grows', 'Target')
  for (const [file, flags] of WORK) {
    const results = []
    for (const size of sizes)
      results.push(await measure(dckit('convert', await inputOf(size, file), ...flags.split(' '))))
    const [small, large] = results
    if (flags.includes('usal'))
      assert.match(large.stderr.slice(-300).replaceAll(',', ''), new RegExp(`\\b${sizes[1]}\\b`))
    const met = results.every((result) => result.megabytes < LIMIT_MB)
    print(
      `\`${file} ${flags}\``,
      ...results.map(figures),
      times(large.seconds / small.seconds),
      verdict(`under ${LIMIT_MB} MB`, met),
    )
  }
}
