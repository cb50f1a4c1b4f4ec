import type { MetadataRecord } from '../pipeline/api.js'
import type { Input } from '../pipeline/options.js'
import type { SparqlOptions, SparqlResult } from '../query/sparql/sparql.js'
import type { TermDescription, TermOptions, TermTree } from '../query/terms.js'
import type { QueryOptions } from '../query/where/query.js'
import { Arguments } from './arguments.js'
import { Relabeller } from './relabeller.js'

/**
 * One term, by its name, IRI or label in English, Spanish or Catalan.
 *
 * @example
 * const { parents, dumbDown } = await describeTerm('fecha de publicación', { lang: 'es' })
 * @throws {DckitError} that suggests the nearest term, if there is no such term
 */
export async function describeTerm(name: string, options: TermOptions = {}): Promise<TermDescription> {
  const checked = new Arguments('describeTerm').check('name', name, 'string').options(options)
  return (await import('../query/terms.js')).describeTerm(name, checked)
}

/**
 * Every term, each under what it refines.
 *
 * @example
 * const { properties, classes } = await termTree({ ontology: 'ontology.ttl' })
 */
export async function termTree(options: TermOptions = {}): Promise<TermTree> {
  const checked = new Arguments('termTree').options(options)
  return (await import('../query/terms.js')).termTree(checked)
}

/**
 * The records that meet every condition, one at a time. A property matches its refinements, and a type its subclasses.
 *
 * @example
 * for await (const { subject } of query('theses.csv', ['date >= 2020', 'title ~ lexic'])) console.log(subject.value)
 * @throws {DckitError} before the first record for a condition that is ill formed; after the last for a name that is
 * neither a known term nor a field of any record
 */
export function query(
  input: Input | readonly Input[],
  where: string | readonly string[],
  options: QueryOptions = {},
): AsyncGenerator<MetadataRecord> {
  const relabeller = Relabeller.ofTerms()
  const start = new Arguments('query').check('where', where, 'strings').ofIteration(input, options, relabeller)
  return relabeller.records(async () => {
    const [inputs, checked] = start()
    return (await import('../query/where/query.js')).query(inputs, [where].flat(), checked)
  })
}

/**
 * Runs a SPARQL 1.1 query over records and all that their refinements imply. The usual prefixes are declared.
 *
 * @example
 * const result = await sparql('theses.csv', 'SELECT ?date { ?record dc:date ?date }')
 * if (result.form === 'select') for (const { date } of result.rows) console.log(date?.value)
 * @throws {DckitError} when the query is not valid, is an update or uses SERVICE, or the input is too large
 */
export async function sparql(
  input: Input | readonly Input[],
  query: string,
  options: SparqlOptions = {},
): Promise<SparqlResult> {
  const relabeller = Relabeller.ofTerms()
  const [inputs, checked] = new Arguments('sparql').check('query', query, 'string').ofRun(input, options, relabeller)
  const result = await (await import('../query/sparql/sparql.js')).sparql(inputs, query, checked)
  if (result.form === 'graph') result.quads = result.quads.map((quad) => relabeller.quad(quad))
  for (const row of result.form === 'select' ? result.rows : []) {
    for (const [variable, term] of Object.entries(row)) row[variable] = relabeller.term(term)
  }
  return relabeller.result(result)
}
