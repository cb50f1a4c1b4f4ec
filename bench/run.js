// npm run bench -- [SECTION...] [--records N] [--runs N] [--real FOLDER]
// Needs Debian's libapache-jena-java libcatmandu-rdf-perl libxml2-utils raptor2-utils redis-server serdi time unzip wrk.
import { availableParallelism, cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { costs } from './costs.js'
import { decisions } from './decisions.js'
import { growth } from './growth.js'
import { inputs } from './inputs.js'
import { whole } from './measure.js'
import { peers } from './peers.js'
import { publishing } from './publishing.js'
import { queue } from './queue.js'
import { shacl } from './shacl.js'

// Costs come first: once this process has grown, starting another takes longer, which would flatter start-up.
const SECTIONS = { costs, peers, inputs, growth, decisions, publishing, queue, shacl }

// With this set, Node reads certificates at start-up, which would flatter every ratio to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS
process.env.LC_ALL = 'C.UTF-8'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    records: { type: 'string', default: '100000' },
    runs: { type: 'string', default: '3' },
    real: { type: 'string' },
  },
})
const settings = { records: Number(values.records), runs: Number(values.runs), real: values.real }
const chosen = positionals.length > 0 ? positionals : Object.keys(SECTIONS)
if (!chosen.every((name) => Object.hasOwn(SECTIONS, name)) || settings.records % 10 !== 0 || !(settings.runs >= 1)) {
  console.error(`Sections: ${Object.keys(SECTIONS).join(', ')}. --records is a multiple of ten, --runs at least 1.`)
  process.exit(2)
}

const machine = `${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`
console.log(`${whole(settings.records)} records, median of ${settings.runs}; Node ${process.version}; ${machine}`)
for (const name of chosen) await SECTIONS[name](settings)
