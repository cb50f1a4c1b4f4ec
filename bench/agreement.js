// A time counts only if both programs did the same work. Outside tools read the results, so dckit is not its own judge.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { Parser, Store } from 'n3'

const SH = 'http://www.w3.org/ns/shacl#'

const TO_NTRIPLES = {
  turtle: 'serdi -i turtle -o ntriples "$0"',
  ntriples: 'serdi -i ntriples -o ntriples "$0"',
  rdfxml: 'rapper -q -i rdfxml -o ntriples "$0" | serdi -i ntriples -o ntriples -',
}

const piped = (script, ...args) =>
  execFileSync('bash', ['-c', `set -o pipefail; ${script}`, ...args], { encoding: 'utf8' })

const digests = new Map()

/** The corpus has no blank nodes, so its sorted triples identify it. Files with the same bytes are sorted only once. */
function digest(file, syntax) {
  const key = piped('md5sum < "$0"', file)
  if (!digests.has(key)) digests.set(key, piped(`${TO_NTRIPLES[syntax]} | LC_ALL=C sort -u | sha256sum`, file))
  return digests.get(key)
}

/** Compares two files of N-Triples, apart from the labels of blank nodes and the case of language tags. */
export function assertSameShape(ours, theirs) {
  const alike = String.raw`sed -E 's/^_:\S+/_:b/; s/ _:\S+ \.$/ _:b ./; s/"@[A-Za-z-]+ \.$/\L&/'`
  const shapeOf = (file) => piped(`${TO_NTRIPLES.ntriples} | ${alike} | LC_ALL=C sort | sha256sum`, file)
  assert.ok(countLines(ours, 'ntriples', ' .') > 0)
  assert.equal(shapeOf(ours), shapeOf(theirs))
}

/** How many of a file's triples, as N-Triples, hold a text. */
export const countLines = (file, syntax, text) => Number(piped(`${TO_NTRIPLES[syntax]} | grep -cF "$1"`, file, text))

export function assertCorpusGraph(file, syntax, corpus) {
  assert.equal(digest(file, syntax), digest(`${corpus}/corpus.nt`, 'ntriples'), `${file} is not the corpus's graph`)
}

function results(file) {
  const store = new Store(new Parser().parse(readFileSync(file, 'utf8')))
  const parts = ['focusNode', 'resultPath', 'value', 'sourceConstraintComponent', 'resultSeverity']
  // A complex path is a blank node, whose label is each engine's own.
  const text = (term) => (term?.termType === 'BlankNode' ? '[]' : term?.id)
  const describe = (result) => parts.map((part) => text(store.getObjects(result, SH + part)[0])).join(' ')
  return store
    .getObjects(null, SH + 'result')
    .map(describe)
    .sort()
}

export function assertResults(report, expected) {
  assert.equal(results(report).length, expected)
}

export function assertAsManyResults(ours, theirs) {
  assert.ok(results(theirs).length > 0, 'the peer found nothing')
  assertResults(ours, results(theirs).length)
}

export function assertSameReport(ours, theirs, violations) {
  assertResults(ours, violations)
  assert.deepEqual(results(ours), results(theirs))
}

/** Reads the closing line of dckit's text report. */
export function assertViolations(report, expected) {
  assert.equal(Number(/([\d,]+) violations?,/.exec(report.slice(-300))?.[1].replaceAll(',', '')), expected)
}
