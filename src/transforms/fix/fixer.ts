import { AUTHORITY_FIELD } from '../../formats/tables/columns.js'
import type { Notify } from '../../model/diagnostic.js'
import type { Graph } from '../../model/graph.js'
import { DCAM_MEMBER_OF, DCTERMS, RDF_VALUE, XSD } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { blankNode, Literal, namedNode, termText, XSD_STRING } from '../../model/terms.js'
import { parseW3cdtf, xsdTypeOf } from '../../schemes/w3cdtf.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { type Role, Roles } from '../values/roles.js'
import { isNodeText, type ValueNode, valueNodesOf } from '../values/value-nodes.js'
import { depositsToKeep, publicationDateFirst } from './deposit-dates.js'
import { withControlledTypes } from './controlled-type.js'
import { type Repair, Repairer } from './repairer.js'
import { hasAuthority, withoutNewRepeats } from './repeats.js'
import { reportRepair } from './report.js'
import { isTextDatatype, ruleFor, type RuleSettings } from './rules.js'

export interface FixerSettings extends RuleSettings {
  readonly hierarchy: Hierarchy
}

const XSD_DATES = new Set(['date', 'dateTime', 'gYear', 'gYearMonth'].map((name) => XSD + name))
// XML Schema allows a time without a zone, which W3CDTF does not.
const LOCAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?$/

/** Repairs values. It never guesses or adds precision, and is idempotent. */
export class Fixer {
  private readonly roles: Roles
  private readonly repairers = new Map<Role, Map<string, Repairer>>()
  private readonly plainRepairers = new Map<string, Repairer>()

  constructor(private readonly settings: FixerSettings) {
    this.roles = new Roles(settings.hierarchy)
  }

  /** The repaired record, or the same one if nothing changes. Each change goes to `notify`. */
  fix(record: DcRecord, notify: Notify): DcRecord {
    // A fixed record is judged as it will be written, not by the XML that it was read from.
    if (record.schemaNotes !== undefined) return this.fix({ ...record, schemaNotes: undefined }, notify)
    const deposits = depositsToKeep(record)
    const fixed = withControlledTypes(this.fixValues(record, deposits, notify), this.settings.preferences, notify)
    return deposits.length === 0 ? fixed : publicationDateFirst(fixed, deposits, notify)
  }

  private fixValues(record: DcRecord, kept: readonly Statement[], notify: Notify): DcRecord {
    let nodes: Map<string, ValueNode> | undefined
    let replacements: Map<Statement, Statement[]> | undefined
    for (const statement of record.statements) {
      const { subject, object } = statement
      if (object.termType !== 'Literal') continue
      const node = isNodeText(statement) ? (nodes ??= valueNodesOf(record)).get(subject.value) : undefined
      const path = (node?.owner ?? statement).predicate.value
      const repair = this.repairOf(statement, object, path, node?.membership?.object.value)
      if (repair === undefined || kept.includes(statement) || statement.origin.field === AUTHORITY_FIELD) continue
      // Do not split a value node that has other statements or other mentions: it is unclear which part they belong to.
      if (repair.values.length > 1 && (node?.simple === false || hasAuthority(statement, record))) continue
      reportRepair(repair, statement, { focus: termText(record.subject), path }, notify)
      if (repair.change === undefined) continue
      const values = repair.values.map((value) => withValue(object, value))
      replacements ??= new Map()
      replacements.set(statement, replace(statement, values, node))
    }
    if (replacements === undefined) return record
    return withReplacements(record, replacements)
  }

  /** The one right replacement for a statement's value, if there is one. Several values are joined by `||`. */
  suggest(statement: Statement, graph: Graph): string | undefined {
    const inNode = isNodeText(statement)
    const { predicate, object } = (inNode && graph.incoming(statement.subject)[0]) || statement
    const about = object.termType === 'BlankNode' ? graph.outgoing(object) : []
    const text = inNode ? statement.object : (about.find((one) => one.predicate.equals(RDF_VALUE))?.object ?? object)
    if (text.termType !== 'Literal') return undefined
    const vocabulary = about.find((one) => one.predicate.equals(DCAM_MEMBER_OF))?.object.value
    const suggestion = this.repairOf(statement, text, predicate.value, vocabulary)?.suggested.join('||')
    return suggestion === text.value ? undefined : suggestion
  }

  private repairOf({ origin }: Statement, text: Literal, property: string, vocabulary = ''): Repair | undefined {
    const { value, language, datatype } = text
    const inCell = origin.kind === 'table'
    const isText = language !== '' || datatype === XSD_STRING || datatype.value === XSD_STRING.value
    if (isText && vocabulary === '') return this.plainRepairer(property).repair(value, language, inCell)
    const role = this.roles.of(property)
    if (isText) return this.repairer(role, vocabulary).repair(value, language, inCell)
    if (isTextDatatype(datatype.value)) return this.repairer(role, datatype.value).repair(value, '', inCell)
    if (!XSD_DATES.has(datatype.value) || role.element !== 'date') return undefined
    if (this.settings.preferences.times && LOCAL_TIME.test(value)) return undefined
    return this.repairer(role, DCTERMS + 'W3CDTF').repair(value, '', inCell)
  }

  /** The fast path for plain text, which nearly every value is: one look-up finds the repairer. */
  private plainRepairer(property: string): Repairer {
    let repairer = this.plainRepairers.get(property)
    if (repairer !== undefined) return repairer
    const role = this.roles.of(property)
    repairer = this.repairer(role, '')
    this.plainRepairers.set(property, repairer)
    return repairer
  }

  private repairer(role: Role, scheme: string): Repairer {
    let byScheme = this.repairers.get(role)
    if (byScheme === undefined) this.repairers.set(role, (byScheme = new Map()))
    let repairer = byScheme.get(scheme)
    if (repairer === undefined) {
      repairer = new Repairer(ruleFor(role.content, scheme, this.settings), role.layout)
      byScheme.set(scheme, repairer)
    }
    return repairer
  }
}

/** The record with other values in place of one, which may be the text of a value node or an IRI. */
export function withValues(record: DcRecord, statement: Statement, values: readonly string[]): DcRecord {
  const { object, subject, predicate } = statement
  const label = isNodeText(statement) ? subject : object
  const node = label.termType === 'BlankNode' ? valueNodesOf(record).get(label.value) : undefined
  const text = node?.texts[0] ?? statement
  const written = text.object
  const replacement =
    written.termType === 'Literal'
      ? replace(
          text,
          values.map((value) => withValue(written, value)),
          node,
        )
      : values.map((value) => statement.derive(predicate, namedNode(value)))
  return withReplacements(record, new Map([[text, replacement]]))
}

/** The language and scheme stay. An XML Schema date takes the datatype of its new precision. */
function withValue({ language, datatype }: Literal, value: string): Literal {
  const date = XSD_DATES.has(datatype.value) ? parseW3cdtf(value) : undefined
  if (date === undefined) return new Literal(value, language, datatype)
  const xsdType = xsdTypeOf(date)
  return new Literal(value, '', namedNode(xsdType === undefined ? DCTERMS + 'W3CDTF' : XSD + xsdType))
}

/** Each value after the first gets its own copy of a value node. */
function replace(statement: Statement, values: readonly Literal[], node: ValueNode | undefined): Statement[] {
  return values.flatMap((value, index) => {
    if (node === undefined || index === 0) return statement.derive(statement.predicate, value)
    const { owner, membership } = node
    const copy = blankNode(`${statement.subject.value}_s${index}`)
    const copies = [owner.derive(owner.predicate, copy), statement.derive(RDF_VALUE, value, copy)]
    return membership ? [...copies, membership.derive(DCAM_MEMBER_OF, membership.object, copy)] : copies
  })
}

function withReplacements(record: DcRecord, replacements: ReadonlyMap<Statement, Statement[]>): DcRecord {
  const statements: Statement[] = []
  const made = new Set<Statement>()
  for (const statement of record.statements) {
    const replacement = replacements.get(statement)
    if (replacement === undefined) statements.push(statement)
    for (const derived of replacement ?? []) {
      statements.push(derived)
      made.add(derived)
    }
  }
  return withoutNewRepeats({ ...record, statements }, made)
}
