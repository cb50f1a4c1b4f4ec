import { assertCorpusGraph, assertSameReport, assertViolations } from './agreement.js'
import { benchFile, compare, corpus, dckit, figures, scratchFile, table, times, verdict } from './measure.js'

/** dckit against other tools, on the same records. */
export async function peers({ records, runs }) {
  const folder = corpus(records)
  const shapes = ['--shapes', benchFile('profile.ttl')]
  const [ours, theirs] = [scratchFile('ours'), scratchFile('theirs')]
  const violations = Math.floor(records / 10)
  const bothGive = (syntax) => () => [ours, theirs].forEach((file) => assertCorpusGraph(file, syntax, folder))
  const validated = ({ stderr }) => {
    assertCorpusGraph(ours, 'turtle', folder)
    assertViolations(stderr, violations)
  }
  const rows = [
    {
      work: 'validate N-Triples, W3C report',
      command: dckit('validate', `${folder}/corpus.nt`, ...shapes, '--report', 'turtle'),
      peer: ['Jena SHACL', 'jena-shacl'],
      target: 8,
      check: () => assertSameReport(ours, theirs, violations),
    },
    {
      work: 'CSV, validated, to Turtle',
      command: dckit('convert', `${folder}/corpus.csv`, ...shapes),
      peer: ['Catmandu, not validating (a tenth of the records, times ten)', 'catmandu-csv'],
      divisor: 10,
      target: 40,
      check: (result) => {
        validated(result)
        assertCorpusGraph(theirs, 'ntriples', corpus(records / 10))
      },
    },
    {
      work: 'N-Triples to Turtle',
      command: dckit('convert', `${folder}/corpus.nt`),
      peer: ['serdi', 'serd-turtle'],
      target: 0.8,
      check: bothGive('turtle'),
    },
    {
      work: 'N-Triples to RDF/XML',
      command: dckit('convert', `${folder}/corpus.nt`, '--to', 'rdfxml'),
      peer: ['rapper', 'raptor-rdfxml'],
      target: 4,
      check: bothGive('rdfxml'),
    },
    {
      work: 'OAI-PMH XML, validated, to Turtle',
      command: dckit('convert', `${folder}/corpus.xml`, ...shapes),
      peer: ['xmllint, only reading', 'xml-floor'],
      target: 0.34,
      check: validated,
    },
  ]
  const print = table('Against peers', 'Work', 'dckit', 'Peer', 'Its figures', 'Speed ratio', 'Target')
  for (const { work, command, peer, divisor = 1, target, check } of rows) {
    const peerCommand = [benchFile('peer'), peer[1], corpus(records / divisor)]
    const [own, other] = await compare(
      [
        { command, output: ours },
        { command: peerCommand, output: theirs },
      ],
      runs,
    )
    check(own)
    const ratio = (other.seconds * divisor) / own.seconds
    const scaled = { ...other, seconds: other.seconds * divisor }
    print(work, figures(own), peer[0], figures(scaled), times(ratio), verdict(`${target}×`, ratio >= target))
  }
}
