import type { Notify } from '../../model/diagnostic.js'
import { RDFS_LABEL, shortName } from '../../model/namespaces.js'
import type { Problem } from '../../model/problem.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { type DcRecord, emptyBatch } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { type Literal, termText } from '../../model/terms.js'
import { abbreviate } from '../../support/message.js'
import { statementPlace } from '../findings.js'
import { isTyped } from '../rdf/literals.js'
import { CellReader } from './cell-reader.js'
import { AUTHORITY_FIELD, Columns, DSPACE_AUTHORITY, PLACEHOLDER, PLACEHOLDER_FIELD } from './columns.js'
import { HeaderWriter, type Shape } from './header-writer.js'
import type { CellKind } from './header.js'
import { writeJsonValue } from './json-cell.js'
import { knownExport } from './known-exports.js'
import { CELL_TOO_LONG, GRAPH_NAME_LOST, NESTED_STATEMENT } from './messages.js'
import { type OutputColumn, OutputColumns } from './output-columns.js'
import { type LinkValue, type TextValue, type Value, valuesOf } from './values.js'

/** What reading a text cell would trim, split or change. */
// eslint-disable-next-line no-control-regex -- a cell holds no control character but the tab and the line feed
const NOT_PLAIN = /^$|^\s|\s$|\|\||[\u0000-\u0008\u000b-\u001f]/

interface Cell {
  readonly header: string
  readonly kind: CellKind
  readonly text: string
}

/** Turns records into rows, and keeps the list of the columns that they use. */
export class RowWriter {
  readonly outputColumns = new OutputColumns()
  private readonly columns: Columns
  private readonly tables = new Map<readonly OutputColumn[], Columns>()
  private readonly headers: HeaderWriter
  private readonly settings: ReadSettings

  /** @param cellLength the most characters that a cell holds */
  constructor(
    base: string | undefined,
    private readonly cellLength: number,
    private readonly notify: Notify,
  ) {
    this.settings = { file: '', scope: 'b', format: 'csv', base }
    this.columns = new Columns(this.settings)
    this.headers = new HeaderWriter(this.columns, base)
  }

  /** The cells of a record, by the index of their output column. */
  row(record: DcRecord): (string | undefined)[] {
    const own = this.outputColumns.ofTable(record.columns)
    const cells: (string | undefined)[] = []
    const { values, leftOut } = valuesOf(record, this.notify)
    for (const [index, value] of values.entries()) {
      const { statement } = value
      const cell = value.link === undefined ? this.textCell(value) : this.linkCell(value, leftOut)
      const source = statement.origin.kind === 'table' ? sourceOf(statement, own) : undefined
      if (cell.text.length > this.cellLength) this.report(CELL_TOO_LONG, statement, record)
      else if (statement.origin.field === PLACEHOLDER_FIELD) {
        // It keeps a position in its own column, and means nothing elsewhere.
        if (source !== undefined) this.put(PLACEHOLDER, source, cells)
      } else if (source === undefined || !restoreAuthority(values, index, source, cells)) {
        const stays = source !== undefined && this.staysIn(source, value, cell.kind)
        this.put(
          cell.text,
          stays ? source : this.outputColumns.added(cell.header, statement.predicate.value, source),
          cells,
        )
      }
    }
    for (const statement of leftOut) this.report(NESTED_STATEMENT, statement, record)
    for (const statement of record.statements) {
      const { graph } = statement
      if (graph.termType !== 'DefaultGraph') this.report(GRAPH_NAME_LOST, statement, record, termText(graph))
    }
    this.putSubject(record, own, cells)
    return cells
  }

  private textCell(value: TextValue): Cell {
    const { literal, memberOf } = value
    const property = value.statement.predicate.value
    const typed = isTyped(literal)
    const scheme = memberOf?.value ?? (typed ? literal.datatype.value : '')
    const shape: Shape = { property, kind: 'text', language: literal.language, scheme, inValueNode: !!memberOf }
    const text = literal.value
    const header =
      NOT_PLAIN.test(text) || text === PLACEHOLDER || (typed && memberOf) ? undefined : this.headers.headerFor(shape)
    const seemsAuthority = (name: string): boolean => this.columns.named(name).dspace && DSPACE_AUTHORITY.test(text)
    if (header !== undefined && !(text.includes('::') && seemsAuthority(header))) return { header, kind: 'text', text }
    return { header: this.plainHeader(property, 'json'), kind: 'json', text: writeJsonValue(value) }
  }

  private linkCell({ statement, link, label }: LinkValue, leftOut: Set<Statement>): Cell {
    const property = statement.predicate.value
    if (label !== undefined) {
      const { value, language } = label.object as Literal
      const kind = label.predicate.equals(RDFS_LABEL) ? 'labelled' : 'iri'
      const header = this.headers.headerFor({ property, kind, language, scheme: '', inValueNode: false })
      if (header !== undefined && !NOT_PLAIN.test(value)) return { header, kind, text: `${link.value} ${value}` }
      leftOut.add(label)
    }
    return { header: this.plainHeader(property, 'iri'), kind: 'iri', text: termText(link) }
  }

  private plainHeader(property: string, kind: CellKind): string {
    const header = this.headers.headerFor({ property, kind, language: '', scheme: '', inValueNode: false })
    return header ?? `<${property}>^^${kind}`
  }

  /** A value stays in its source column unless a transform has made it no longer match the header. */
  private staysIn(source: OutputColumn, value: Value, kind: CellKind): boolean {
    const { origin, original, predicate, object } = value.statement
    if (origin.field !== source.header || this.columns.named(source.header).kind !== kind) return false
    if (original === undefined) return true
    const before = original.object
    if (!predicate.equals(original.predicate) || before.termType !== object.termType) return false
    if (before.termType !== 'Literal' || object.termType !== 'Literal') return true
    return before.language === object.language && before.datatype.equals(object.datatype)
  }

  /** Values that cannot share a cell overflow into another column with the same header. */
  private put(text: string, first: OutputColumn, cells: (string | undefined)[]): void {
    for (let output = first; ; output = this.outputColumns.overflow(output)) {
      const held = cells[output.index]
      // The space keeps a value's own last bar apart from the separator.
      const joined = held === undefined ? text : `${held}${held.endsWith('|') ? ' ' : ''}||${text}`
      if (joined.length > this.cellLength) continue
      cells[output.index] = joined
      output.length = Math.max(output.length, joined.length)
      return
    }
  }

  private putSubject(record: DcRecord, own: readonly OutputColumn[], cells: (string | undefined)[]): void {
    const { subject } = record
    const given = this.outputColumns.subjectOf(own)
    const needed =
      subject.termType === 'NamedNode'
        ? record.columns === undefined || given !== undefined || this.derivedSubject(cells, own) !== subject.value
        : record.sharesBlankNodes ||
          record.statements.some(({ object }) => object.equals(subject)) ||
          this.derivedSubject(cells, own) !== undefined
    if (!needed) return
    const name = termText(subject)
    if (name.length <= this.cellLength) this.put(name, given ?? this.outputColumns.subject(), cells)
    else for (const statement of record.statements.slice(0, 1)) this.report(CELL_TOO_LONG, statement, record)
  }

  /**
   * The subject IRI that reading the row back would give; '' if it depends on the column order, which is not yet known.
   */
  private derivedSubject(cells: readonly (string | undefined)[], own: readonly OutputColumn[]): string | undefined {
    const columns = this.columnsOf(own)
    const reader = new CellReader(columns, this.settings, emptyBatch())
    reader.start({ file: '' }, '')
    const naming = this.outputColumns.all.filter(({ index, header }) => {
      const column = cells[index] === undefined ? undefined : columns.named(header)
      return column?.field.identifies !== undefined || column?.role === 'key'
    })
    for (const { index, header } of naming) reader.add(columns.named(header), cells[index]!)
    const { subject } = reader.finish()
    if (subject.termType === 'BlankNode') return undefined
    return naming.length === 1 || naming.every((output) => own.includes(output)) ? subject.value : ''
  }

  /** What the headers will mean when the table is read back, which for a known export depends on all of them. */
  private columnsOf(own: readonly OutputColumn[]): Columns {
    let columns = this.tables.get(own)
    if (columns === undefined) {
      const exported = knownExport(own.map(({ header }) => header))
      this.tables.set(own, (columns = exported ? new Columns(this.settings, undefined, exported) : this.columns))
    }
    return columns
  }

  private report(problem: Problem, lost: Statement, record: DcRecord, graph?: string): void {
    const value = lost.object.termType === 'Literal' ? `"${abbreviate(lost.object.value)}"` : termText(lost.object)
    const statement = `${abbreviate(termText(lost.subject), 200)} ${shortName(lost.predicate.value)} ${value}`
    this.notify({
      problem,
      place: statementPlace(lost, record),
      params: graph === undefined ? { statement, limit: this.cellLength } : { statement, graph, count: 1 },
      focus: termText(record.subject),
      path: lost.predicate.value,
      once: graph,
    })
  }
}

/** Puts DSpace's `::authority::confidence` back behind its value, so that the sheet can be imported again. */
function restoreAuthority(
  values: readonly Value[],
  index: number,
  source: OutputColumn,
  cells: (string | undefined)[],
): boolean {
  const { origin, object, original } = values[index]!.statement
  if (origin.field !== AUTHORITY_FIELD) return false
  const whole = (original?.object ?? object).value
  const written = DSPACE_AUTHORITY.exec(whole)?.[1]
  if (written === undefined) return false
  // The value comes just before its authority, and may have been repaired since.
  const previous = values[index - 1]?.statement
  const isOwner = (previous?.original ?? previous)?.object.value === written.trim()
  const value = isOwner ? previous!.object.value : written.trim()
  const parts = cells[source.index]?.split('||') ?? []
  const at = parts.lastIndexOf(value)
  if (at !== -1) cells[source.index] = parts.with(at, value + whole.slice(written.length)).join('||')
  return at !== -1
}

/** The source column of a value. In form layout it is found by label. */
function sourceOf({ origin, column }: Statement, own: readonly OutputColumn[]): OutputColumn | undefined {
  const placed = own[column - 1]
  return placed?.header === origin.field ? placed : (own.find(({ header }) => header === origin.field) ?? placed)
}
