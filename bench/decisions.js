import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import {
  compare,
  corpus,
  dckit,
  measure,
  megabytes,
  scratchFile,
  seconds,
  table,
  times,
  verdict,
  whole,
} from './measure.js'

const ROWS = 1000
const LIMIT_MB = 600
const SURNAMES = 'García Muñoz Puig Ferrer Smith Núñez Vidal Roca Sánchez Costa Ortega Serra'.split(' ')

/** A sheet that changes about half the records: rows by rule, by value, and for single records. */
function sheet() {
  const people = SURNAMES.flatMap((one) =>
    SURNAMES.flatMap((other) => ['Ana', 'Pau'].map((name) => `${one} ${other}, ${name}`)),
  )
  const rows = [
    'missing,dc:creator,,creator-missing,,Universidad de Ejemplo',
    'value,dcterms:issued,primavera de 1998,date-format,,{created}',
    'value,dc:format,aplicación/pdf,,,application/pdf',
    ...people.map((name) => `value,dc:creator,"${name}",,,"${name} M."`),
  ]
  for (let item = 0; rows.length < ROWS; item++) {
    rows.push(
      `missing,dcterms:license,,,identifier = https://repo.example.org/item/${item},https://example.org/licence`,
    )
  }
  const file = scratchFile('decisions.csv')
  writeFileSync(file, ['kind,field,value,rule,where,answer', ...rows].join('\n'))
  return file
}

/** What drafting a decisions sheet and applying one cost, each beside its baseline. */
export async function decisions({ records, runs }) {
  const print = table('Decisions', 'Work', 'Time', 'Baseline', 'Its time', 'Ratio', 'Target')
  const row = (work, own, name, base, limit, memory) => {
    const ratio = own.seconds / base.seconds
    const target = `at most ${limit}×${memory ? `, under ${memory} MB` : ''}`
    const met = ratio <= limit && !(own.megabytes >= memory)
    print(
      work,
      `${seconds(own.seconds)}, ${megabytes(own.megabytes)}`,
      name,
      seconds(base.seconds),
      times(ratio),
      verdict(target, met),
    )
  }
  // Each review starts afresh, since it writes to standard output.
  const review = (input) => dckit('review', input, '--profile', 'usal', '--to', 'xlsx', '-o', '-')
  for (const file of ['corpus.csv', 'corpus.xml']) {
    const input = `${corpus(records)}/${file}`
    const convert = (...flags) => ({ command: dckit('convert', input, '--profile', 'usal', ...flags) })
    const [decided, fixed] = await compare([convert('--decisions', sheet()), convert('--fix')], runs)
    row(`${file}, \`--decisions\` with ${whole(ROWS)} rows`, decided, '`--fix`', fixed, 1.3)

    const validate = dckit('validate', input, '--profile', 'usal', '--fix')
    const [reviewed, validated] = await compare([{ command: review(input) }, { command: validate }], runs)
    assert.match(reviewed.stderr.replaceAll(',', ''), new RegExp(`of ${records}\\b`))
    row(`${file}, \`review\``, reviewed, '`validate --fix`', validated, 4, LIMIT_MB)
    row(
      `${file}, \`review\``,
      reviewed,
      'a tenth of the records',
      await measure(review(`${corpus(records / 10)}/${file}`)),
      12,
    )
  }
}
