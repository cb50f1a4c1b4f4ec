import { RecordGraph } from '../../model/graph.js'
import { isAbsoluteIri } from '../../model/iri.js'
import { DC, DCAM_MEMBER_OF, RDF_VALUE, XSD } from '../../model/namespaces.js'
import type { Origin } from '../../model/place.js'
import type { DcRecord } from '../../model/record.js'
import { Statement } from '../../model/statement.js'
import { blankNode, DEFAULT_GRAPH, Literal, literal, namedNode, type Term, termText } from '../../model/terms.js'
import { depositDates } from '../../records/deposit-dates.js'
import { needsValueNode } from '../../records/fields.js'
import { parseW3cdtf, xsdTypeOf } from '../../schemes/w3cdtf.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { valueText } from '../../vocabulary/value-text.js'
import { placeKey } from './decisions.js'
import { type FieldName, type FieldNames, isInLanguage, propertyKey } from './field-name.js'

// Reading and changing the values of a record, whether they are text, links or value nodes.

const XSD_DATE = /#(?:date|dateTime|gYear|gYearMonth)$/

const isAddress = (text: string): boolean => /^(?:https?|info|urn):/.test(text) && isAbsoluteIri(text)

export const isAbout = ({ subject }: Statement, record: DcRecord): boolean =>
  subject === record.subject || subject.equals(record.subject)

/** What a person sees of a value: its text, or else its IRI. */
export function textOf({ object }: Statement, record: DcRecord): Term | undefined {
  if (object.termType === 'Literal') return object
  return valueText(object, new RecordGraph(record)) ?? (object.termType === 'NamedNode' ? object : undefined)
}

/** Whether a value has the language and scheme that a field asks for. */
export function fits(statement: Statement, field: FieldName, record: DcRecord): boolean {
  if (field.language !== '' && !isInLanguage(textOf(statement, record) ?? statement.object, field)) return false
  const { object } = statement
  const scheme = field.scheme?.iri
  if (scheme === undefined) return true
  if (object.termType === 'Literal') return object.datatype.equals(scheme)
  return record.statements.some((one) => one.subject.equals(object) && one.object.equals(scheme))
}

/** The statements that take the place of a value. They keep its language, and a single one its scheme too. */
export function rewritten(statement: Statement, texts: readonly string[], record: DcRecord): Statement[] {
  const { predicate, object } = statement
  const old = textOf(statement, record)!
  return texts.flatMap((text) => {
    if (text === old.value) return statement
    if (object.termType === 'NamedNode' && isAddress(text)) return statement.derive(predicate, namedNode(text))
    const term = old.termType === 'Literal' ? like(old, text) : literal(text)
    if (object.termType !== 'BlankNode' || texts.length > 1 || isAddress(text)) return statement.derive(predicate, term)
    const node = blankNode(`${object.value}_d`)
    const about = record.statements.filter(({ subject }) => subject.equals(object))
    return [
      statement.derive(predicate, node),
      ...about.map((one) => one.derive(one.predicate, one.object === old ? term : one.object, node)),
    ]
  })
}

function like({ language, datatype }: Literal, text: string): Literal {
  if (isAddress(text) && !/URI$/.test(datatype.value)) return literal(text)
  if (!datatype.value.startsWith(XSD) || !XSD_DATE.test(datatype.value)) return new Literal(text, language, datatype)
  const date = parseW3cdtf(text)
  const type = date && xsdTypeOf(date)
  return literal(text, type === undefined ? '' : namedNode(XSD + type))
}

/** The statements that make a value an IRI. Its text and scheme go on describing it. */
export function linked(statement: Statement, iri: string, record: DcRecord): Statement[] {
  const { predicate, object } = statement
  const node = namedNode(iri)
  const link = statement.derive(predicate, node)
  if (object.termType === 'Literal') return [link, statement.derive(RDF_VALUE, object, node)]
  const about = record.statements.filter(({ subject }) => subject.equals(object))
  return [link, ...about.map((one) => one.derive(one.predicate, one.object, node))]
}

/** The record with some values replaced, without the repeats and the unused nodes that this leaves. */
export function withReplacements(record: DcRecord, replacements: ReadonlyMap<Statement, Statement[]>): DcRecord {
  let statements = record.statements
  const nodes: Term[] = []
  const added: Statement[] = []
  for (const [old, made] of replacements) {
    statements = statements.toSpliced(statements.indexOf(old), 1, ...made)
    added.push(...made)
    for (const { object } of [old, ...made]) if (object.termType !== 'Literal') nodes.push(object)
  }
  for (const made of added) {
    const text = made.object.termType === 'BlankNode' ? textOf(made, { ...record, statements }) : undefined
    const isTwin = (other: Statement): boolean =>
      other.predicate.value === made.predicate.value &&
      other.subject.equals(made.subject) &&
      other.graph.equals(made.graph) &&
      (other.object.equals(made.object) || (made.object.termType === 'BlankNode' && isTwinNode(other, text)))
    const isTwinNode = (other: Statement, wanted: Term | undefined): boolean =>
      other.object.termType === 'BlankNode' && textOf(other, { ...record, statements })?.equals(wanted) === true
    const twins = statements.filter(isTwin).slice(1)
    if (twins.length > 0) statements = statements.filter((statement) => !twins.includes(statement))
  }
  for (const node of nodes) {
    if (node.termType === 'Literal' || node.equals(record.subject)) continue
    if (
      (record.sharesBlankNodes && node.termType === 'BlankNode') ||
      statements.some(({ object }) => object.equals(node))
    )
      continue
    for (const { subject, object } of statements) if (subject.equals(node)) nodes.push(object)
    statements = statements.filter(({ subject }) => !subject.equals(node))
  }
  return { ...record, statements }
}

/** Makes the statements of values that a record did not have. */
export class NewValues {
  private readonly cells = new WeakMap<readonly string[], Map<FieldName, number>>()

  constructor(private readonly names: FieldNames) {}

  /** They are placed in the record's own cell for the field, where its table has one. */
  make(record: DcRecord, field: FieldName, text: string): Statement[] {
    const { place, columns, subject, statements } = record
    const index = columns === undefined ? -1 : this.columnOf(columns, field)
    const kind = place.row !== undefined ? 'table' : place.record !== undefined ? 'marc' : 'text'
    const origin: Origin = { file: place.file, kind, sheet: place.sheet, field: columns?.[index] }
    const column = kind === 'table' ? index + 1 : place.column
    const graph = statements[0]?.graph ?? DEFAULT_GRAPH
    const { predicate } = field.column.field
    const stating = (object: Term): Statement =>
      new Statement(subject, predicate, object, graph, origin, place.line, column, place.row ?? place.record)
    const { language, scheme } = field
    if (field.column.kind === 'iri' && isAbsoluteIri(text)) return [stating(namedNode(text))]
    if (!needsValueNode(scheme?.kind, language)) return [stating(literal(text, scheme?.iri ?? language))]
    const node = blankNode(`d${shortHash(`${placeKey(place)} ${subject.value} ${field.written} ${text}`)}`)
    const owner = stating(node)
    return [
      owner,
      owner.derive(RDF_VALUE, literal(text, language), node),
      owner.derive(DCAM_MEMBER_OF, scheme!.iri, node),
    ]
  }

  private columnOf(headers: readonly string[], field: FieldName): number {
    const known = this.cells.get(headers) ?? this.cells.set(headers, new Map()).get(headers)!
    let index = known.get(field)
    if (index === undefined) {
      index = headers.findIndex((header) => {
        const { column, language, scheme } = this.names.of(header)
        const sameMarks = language === field.language && scheme === field.scheme && column.kind === field.column.kind
        return sameMarks && column.field.predicate.equals(field.column.field.predicate)
      })
      known.set(field, index)
    }
    return index
  }
}

/** A digest of 64 bits, in letters and digits. */
function shortHash(text: string): string {
  let [one, other] = [0x811c9dc5, 0x9e3779b9]
  for (let at = 0; at < text.length; at++) {
    one = Math.imul(one ^ text.charCodeAt(at), 0x01000193)
    other = Math.imul(other ^ text.charCodeAt(at), 0x5bd1e995) ^ (other >>> 15)
  }
  return `${(one >>> 0).toString(36)}_${(other >>> 0).toString(36)}`
}

/** The values of a field. For an element with none of its own, those of its refinements. */
export function valuesOf(
  record: DcRecord,
  field: FieldName,
  elementOf: (iri: string) => string | undefined,
): Statement[] {
  const having = (test: (iri: string) => boolean): Statement[] =>
    record.statements.filter((one) => test(one.predicate.value) && isAbout(one, record) && fits(one, field, record))
  const own = having((iri) => propertyKey(iri) === field.key)
  return own.length > 0 ? own : having((iri) => elementOf(iri) === field.key)
}

/** What a `duplicate` row may call a record: its subject, its OAI identifier, or another identifier. */
export function namesOf(record: DcRecord, hierarchy: Hierarchy): string[] {
  const names = [termText(record.subject), ...(record.header ? [record.header.identifier] : [])]
  for (const statement of record.statements) {
    if (hierarchy.elementOf(statement.predicate.value) !== DC + 'identifier' || !isAbout(statement, record)) continue
    const text = textOf(statement, record)?.value
    if (text !== undefined && !names.includes(text)) names.push(text)
  }
  return names
}

/** Some dates of a record, without the time of its deposit and the end of its embargo. */
export function datesOfWork(dates: readonly Statement[], record: DcRecord): Statement[] {
  const deposits = depositDates(record)
  return dates.filter((one) => !deposits.includes(one) && !one.object.value.startsWith('info:'))
}
