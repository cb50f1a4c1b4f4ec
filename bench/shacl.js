// Needs the published shapes in ../shared, as the conformance tests do.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import rdf from 'rdf-ext'
import { Validator } from 'shacl-engine'
import { convert, readDataset } from '../dist/index.js'
import { createValidator } from '../dist/shacl.js'
import { assertAsManyResults } from './agreement.js'
import { benchFile, compare, dckit, figures, percentile, scratchFile, table, times, verdict, whole } from './measure.js'

const published = (path) => benchFile(`../../shared/suites/published-shapes/${path}`)
const CATALOGUE = 'data/destatis-catalog.rdf'
const DATASET = rdf.namedNode('http://www.w3.org/ns/dcat#Dataset')

/** Published shapes on real data: call by call against shacl-engine, and as whole processes against Jena. */
export async function shacl({ records, runs }) {
  const shapes = await readDataset(published('dcat-ap-3.0.1'))
  const graphs = singleDatasets(await readDataset(published(CATALOGUE)))
  const validator = await createValidator({ shapes })
  await calls(validator, new Validator(shapes, { factory: rdf }), graphs, runs)
  await memory(validator, graphs, records)
  await processes(runs)
}

/** Each dataset of a catalogue with all that it leads to, short of other datasets. */
function singleDatasets(catalogue) {
  const datasets = rdf.termSet([...catalogue.match(null, null, DATASET)].map(({ subject }) => subject))
  return Array.from(datasets, (dataset) => {
    const [graph, nodes] = [rdf.dataset(), rdf.termSet([dataset])]
    for (const node of nodes) {
      for (const quad of catalogue.match(node)) {
        graph.add(quad)
        if (quad.object.termType !== 'Literal' && !datasets.has(quad.object)) nodes.add(quad.object)
      }
    }
    return graph
  })
}

/** Goes round the graphs for a second of CPU time, and gives the milliseconds of one call. */
async function costOf(validate, graphs) {
  const start = process.cpuUsage()
  for (let count = graphs.length; ; count += graphs.length) {
    for (const graph of graphs) await validate(graph)
    const { user, system } = process.cpuUsage(start)
    if (user + system >= 1e6) return (user + system) / 1000 / count
  }
}

async function calls(validator, peer, graphs, runs) {
  const contenders = [(graph) => validator.validate(graph), (dataset) => peer.validate({ dataset })]
  for (const graph of graphs) {
    const [ours, theirs] = [await contenders[0](graph), await contenders[1](graph)]
    assert.equal(ours.results.length, theirs.results.length)
  }
  const costs = [[], []]
  // The first round warms both up.
  for (let run = 0; run <= runs; run++)
    for (const [index, validate] of contenders.entries()) costs[index].push(await costOf(validate, graphs))
  const [own, other] = costs.map((all) => percentile(all.slice(1), 50))
  const print = table('dckit/shacl, CPU time of one call', 'Work', 'dckit', 'shacl-engine', 'Speed ratio', 'Target')
  const work = `DCAT-AP 3.0.1 on each of ${graphs.length} real datasets`
  print(work, `${own.toFixed(3)} ms`, `${other.toFixed(3)} ms`, times(other / own), verdict('3×', other / own >= 3))
}

async function memory(validator, graphs, count) {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const heapAfter = async (calls) => {
    for (let call = 0; call < calls; call++) await validator.validate(graphs[call % graphs.length])
    collect()
    return process.memoryUsage().heapUsed / 1e6
  }
  const [early, late] = [await heapAfter(count / 10), await heapAfter(count - count / 10)]
  const print = table('dckit/shacl, live heap', `After ${whole(count / 10)} calls`, `After ${whole(count)}`, 'Target')
  print(`${early.toFixed(1)} MB`, `${late.toFixed(1)} MB`, verdict('grows by under 1 MB', late - early < 1))
}

/** Jena would fetch the imports. In DCAT-AP-ES it stops at a sh:none, and at queries with two messages. */
const NOT_FOR_JENA = /^\S+ <\S+(?:owl#imports|shacl#none|shacl#message)> .*$/gm

async function processes(runs) {
  const print = table('Published shapes', 'Work', 'dckit', 'Jena SHACL', 'Speed ratio', 'Target')
  const [data, shapes, ...reports] = ['data.ttl', 'shapes.nt', 'ours', 'theirs'].map(scratchFile)
  const rows = [
    ['SkoHub’s SKOS shapes on PhySH', 'skos', ['data/physh.ttl', 'data/skos-classes.ttl'], 1.5],
    ['DCAT-AP-ES on a real catalogue', 'dcat-ap-es', [CATALOGUE], 1],
  ]
  for (const [work, folder, files, target] of rows) {
    await convert(files.map(published), { output: data })
    writeFileSync(shapes, (await convert(published(folder), { to: 'ntriples' })).text.replace(NOT_FOR_JENA, ''))
    const commands = [
      dckit('validate', data, '--shapes', shapes, '--report', 'turtle'),
      [benchFile('peer'), 'jena-shapes', data, shapes],
    ]
    const [own, other] = await compare(
      commands.map((command, index) => ({ command, output: reports[index] })),
      runs,
    )
    assertAsManyResults(...reports)
    const ratio = other.seconds / own.seconds
    print(work, figures(own), figures(other), times(ratio), verdict(`${target}×`, ratio >= target))
  }
}
