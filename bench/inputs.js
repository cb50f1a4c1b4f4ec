import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { assertCorpusGraph, assertResults, assertSameShape, countLines } from './agreement.js'
import { benchFile, compare, corpus, dckit, figures, measure, scratchFile, table, times, verdict } from './measure.js'

const LARGER_FEED_BYTES = 500_000

const peer = (...args) => [benchFile('peer'), ...args]
const toTriples = (...args) => dckit('convert', ...args, '--to', 'ntriples')

/** Makes a scratch file from what a command writes. */
async function made(name, command) {
  await measure(command, scratchFile(name))
  return scratchFile(name)
}

/** The input that people have: other syntaxes, any order, workbooks, and real records. */
export async function inputs({ records, runs, real }) {
  const print = table('Other inputs', 'Work', 'dckit', 'Against', 'Its figures', 'Speed ratio', 'Target')
  const [ours, theirs] = [scratchFile('ours'), scratchFile('theirs')]
  async function row({ work, command, against: [name, baseline], target, check }) {
    const contenders = [
      { command, output: ours },
      { command: baseline, output: theirs },
    ]
    const [own, other] = await compare(contenders, runs)
    check(ours, theirs)
    const ratio = other.seconds / own.seconds
    const met = target === undefined ? 'none' : verdict(`${target}×`, ratio >= target)
    print(work, figures(own), name, figures(other), times(ratio), met)
  }
  for await (const one of onCorpus(records)) await row(one)
  if (real !== undefined) for await (const one of onRealRecords(real)) await row(one)
}

async function* onCorpus(records) {
  const folder = corpus(records)
  const [triples, csv, shapes] = [`${folder}/corpus.nt`, `${folder}/corpus.csv`, benchFile('profile.ttl')]
  const check = (...files) => files.forEach((file) => assertCorpusGraph(file, 'ntriples', folder))
  // The first use of a peer from npm installs it, which must not be timed.
  await measure(peer('oxigraph-jsonld', await made('empty.jsonld', ['echo', '{}'])))

  for (const [syntax, format, extension, name, program, target] of [
    ['Turtle', 'turtle', 'ttl', 'serdi', 'serd-from-turtle', 0.8],
    ['RDF/XML', 'rdfxml', 'rdf', 'rapper', 'raptor-from-rdfxml', 1.2],
    ['JSON-LD', 'jsonld', 'jsonld', 'Oxigraph', 'oxigraph-jsonld', 2.5],
  ]) {
    const file = await made(`corpus.${extension}`, dckit('convert', triples, '--to', format))
    yield {
      work: `${syntax} to N-Triples`,
      command: toTriples(file),
      against: [name, peer(program, file)],
      target,
      check,
    }
  }

  const shuffled = await made('shuffled.nt', ['shuf', `--random-source=${folder}/corpus.xml`, triples])
  yield {
    work: 'validate shuffled N-Triples, W3C report',
    command: dckit('validate', shuffled, '--shapes', shapes, '--report', 'turtle'),
    against: ['PurRDF', peer('purrdf-shacl', shuffled, shapes)],
    target: 4,
    check(report, count) {
      assertResults(report, records / 10)
      assert.equal(Number(readFileSync(count, 'utf8')), records / 10)
    },
  }
  yield {
    work: 'xlsx to N-Triples',
    command: toTriples(await made('corpus.xlsx', dckit('convert', csv, '--to', 'xlsx'))),
    against: ['the same records from CSV', toTriples(csv)],
    target: 0.4,
    check,
  }
  yield {
    work: 'CSV with `--fix --link`',
    command: dckit('convert', csv, '--fix', '--link'),
    against: ['plain conversion', dckit('convert', csv)],
    target: 0.4,
    check(linked, plain) {
      assert.equal(countLines(linked, 'turtle', '/terms/identifier> '), records)
      assert.ok(countLines(linked, 'turtle', '/terms/language> <') >= 0.9 * records, 'languages are not linked')
      assertCorpusGraph(plain, 'turtle', folder)
    },
  }
}

/** The corpus is regular, and dckit wrote it. Here the records are real, and another program writes the RDF. */
async function* onRealRecords(folder) {
  const files = readdirSync(folder).map((name) => join(folder, name))
  const feeds = files.filter((file) => statSync(file).size >= LARGER_FEED_BYTES)
  const triples = await made('real.nt', toTriples(...feeds))
  const prefixes = ['-f', 'xmlns:dc="http://purl.org/dc/elements/1.1/"']
  const byRapper = (name, syntax) => made(name, ['rapper', '-q', '-i', 'ntriples', '-o', syntax, ...prefixes, triples])
  const size = (file) => `${(statSync(file).size / 1e6).toFixed(1)} MB`
  yield {
    work: `${feeds.length} real feeds to N-Triples`,
    command: toTriples(...feeds),
    against: ['xmllint, only reading', ['xmllint', '--stream', '--noout', ...feeds]],
    check(file) {
      const count = `count(//*[namespace-uri()="http://purl.org/dc/elements/1.1/"][local-name()="title"][normalize-space()][not(. = preceding-sibling::*[local-name()="title"])])`
      const titles = feeds.map((feed) => Number(execFileSync('xmllint', ['--xpath', count, feed])))
      assert.equal(
        countLines(file, 'ntriples', '/1.1/title> '),
        titles.reduce((sum, one) => sum + one),
      )
    },
  }
  for (const [syntax, file, name, program] of [
    ['Turtle', await byRapper('real.ttl', 'turtle'), 'serdi', 'serd-from-turtle'],
    ['RDF/XML', await byRapper('real.rdf', 'rdfxml-abbrev'), 'rapper', 'raptor-from-rdfxml'],
  ]) {
    const work = `their records as rapper's ${syntax} (${size(file)}) to N-Triples`
    yield { work, command: toTriples(file), against: [name, peer(program, file)], check: assertSameShape }
  }
}
