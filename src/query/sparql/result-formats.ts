import { stringify } from '#csv-stringify'
import { guard } from '../../formats/tables/csv/guard.js'
import { escapeAttribute, escapeText } from '../../formats/xml/escape.js'
import { escapeIri } from '../../model/iri.js'
import { XSD } from '../../model/namespaces.js'
import { type Term, termText, XSD_STRING } from '../../model/terms.js'
import type { Answer, JsonTerm, Rows } from './answer.js'

/** The answer to SELECT or ASK. */
export type Results = Exclude<Answer, { form: 'graph' }>

/** The W3C's four formats for results. */
export const RESULT_FORMATS = {
  json: { mediaType: 'application/sparql-results+json', write: asJson },
  xml: { mediaType: 'application/sparql-results+xml', write: asXml },
  csv: { mediaType: 'text/csv', write: asCsv },
  tsv: { mediaType: 'text/tab-separated-values', write: asTsv },
}

export type ResultFormat = keyof typeof RESULT_FORMATS

/** The numbers that Turtle reads back, with no quotes, as the same literal. */
const BARE_NUMBERS = new Map([
  [XSD + 'integer', /^[+-]?\d+$/],
  [XSD + 'decimal', /^[+-]?\d*\.\d+$/],
  [XSD + 'double', /^[+-]?(?:\d+\.?\d*|\.\d+)e[+-]?\d+$/i],
])

/** A row of cells for each solution, in the order of the variables. */
export function cellsOf({ variables, rows }: Rows, cell: (term: Term) => string): string[][] {
  return rows.map((row) => variables.map((variable) => (Object.hasOwn(row, variable) ? cell(row[variable]!) : '')))
}

function asJson(results: Results): string {
  if (results.form === 'ask') return `{"head":{},"boolean":${results.boolean}}\n`
  const bindings = results.rows.map((row) => {
    const terms = Object.entries(row).map(([variable, term]) => [variable, jsonTerm(term)])
    return `\n${JSON.stringify(Object.fromEntries(terms))}`
  })
  return `{"head":{"vars":${JSON.stringify(results.variables)}},"results":{"bindings":[${bindings.join(',')}\n]}}\n`
}

function jsonTerm(term: Term): JsonTerm {
  const { value } = term
  if (term.termType !== 'Literal') return { type: term.termType === 'NamedNode' ? 'uri' : 'bnode', value }
  if (term.language !== '') return { type: 'literal', value, 'xml:lang': term.language }
  return { type: 'literal', value, datatype: term.datatype.equals(XSD_STRING) ? undefined : term.datatype.value }
}

function asXml(results: Results): string {
  const start = '<?xml version="1.0" encoding="UTF-8"?>\n<sparql xmlns="http://www.w3.org/2005/sparql-results#">'
  if (results.form === 'ask') return `${start}<head/><boolean>${results.boolean}</boolean></sparql>\n`
  const head = results.variables.map((variable) => `<variable name="${escapeAttribute(variable)}"/>`)
  const rows = results.rows.map((row) => `<result>${Object.entries(row).map(xmlBinding).join('')}</result>\n`)
  return `${start}\n<head>${head.join('')}</head>\n<results>\n${rows.join('')}</results>\n</sparql>\n`
}

function xmlBinding([variable, term]: [string, Term]): string {
  const { type, value, ...details } = jsonTerm(term)
  const attributes = Object.entries(details).map(([name, text]) => (text ? ` ${name}="${escapeAttribute(text)}"` : ''))
  const element = `<${type}${attributes.join('')}>${escapeText(value)}</${type}>`
  return `<binding name="${escapeAttribute(variable)}">${element}</binding>`
}

/** CSV ends up in spreadsheets, which must not run a value as a formula. */
function asCsv(results: Results): string {
  if (results.form === 'ask') return `${results.boolean}\r\n`
  const cells = cellsOf(results, (term) => (isNumber(term) ? term.value : guard(termText(term))))
  return stringify([results.variables, ...cells], { record_delimiter: 'windows', quoted_match: /[\r\n]/ })
}

function asTsv(results: Results): string {
  if (results.form === 'ask') return `${results.boolean}\n`
  const rows = [results.variables.map((variable) => `?${variable}`), ...cellsOf(results, turtleTerm)]
  return rows.map((cells) => `${cells.join('\t')}\n`).join('')
}

function turtleTerm(term: Term): string {
  if (term.termType !== 'Literal') return term.termType === 'NamedNode' ? `<${escapeIri(term.value)}>` : termText(term)
  if (BARE_NUMBERS.get(term.datatype.value)?.test(term.value)) return term.value
  // Every escape that JSON uses means the same in Turtle.
  const text = JSON.stringify(term.value)
  if (term.language !== '') return `${text}@${term.language}`
  return term.datatype.equals(XSD_STRING) ? text : `${text}^^${turtleTerm(term.datatype)}`
}

const isNumber = (term: Term): boolean =>
  term.termType === 'Literal' && !term.datatype.equals(XSD_STRING) && /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(term.value)
