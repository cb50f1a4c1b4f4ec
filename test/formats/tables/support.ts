import { shortName } from '../../../src/model/namespaces.js'
import { readAll } from '../../support/formats.js'

const short = (iri) => shortName(iri).replace('urn:dckit:local-terms:', 'local:')

function show(term) {
  if (term.termType !== 'Literal') return term.termType === 'BlankNode' ? '[]' : `<${short(term.value)}>`
  if (term.language) return `${term.value}@${term.language}`
  return short(term.datatype.value) === 'xsd:string' ? term.value : `${term.value}^^${short(term.datatype.value)}`
}

/** Reads a table. `values` has, for each record, lines such as `dc:title Ríos@es`. */
export async function readTable(content, format = 'csv', settings = {}) {
  const result = await readAll(content, format, settings)
  const line = ({ predicate, object }) => `${short(predicate.value)} ${show(object)}`
  const values = result.records.map(({ statements }) => statements.map(line))
  return { ...result, values, codes: result.diagnostics.map(({ problem }) => problem.code) }
}
