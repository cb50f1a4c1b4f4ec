import type { Notify } from '../../model/diagnostic.js'
import { escapeIri, isAbsoluteIri } from '../../model/iri.js'
import type { Problem } from '../../model/problem.js'
import type { DcRecord } from '../../model/record.js'
import { Statement } from '../../model/statement.js'
import {
  DEFAULT_GRAPH,
  type GraphName,
  type Literal,
  literal,
  NamedNode,
  RDF_LANG_STRING,
  type Term,
  termText,
  XSD_STRING,
} from '../../model/terms.js'
import { normalizeLanguageTag } from '../../records/language-tag.js'
import { abbreviate, type Params } from '../../support/message.js'
import { statementPlace } from '../findings.js'
import { isLanguageTag } from './literals.js'
import {
  HALF_CHARACTER,
  IRI_ESCAPED,
  IRI_NOT_ABSOLUTE,
  LANGUAGE_TAG_MENDED,
  LANGUAGE_TAG_NOT_HELD,
  NAMED_GRAPH_NOT_HELD,
} from './messages.js'

/** A statement as it is shown in messages. */
export function statementText({ subject, predicate, object }: Statement): string {
  return [subject, predicate, object].map(shown).join(' ')
}

function shown(term: Term): string {
  if (term.termType === 'Literal') return `"${abbreviate(term.value)}"`
  return term.termType === 'NamedNode' ? `<${abbreviate(term.value, 200)}>` : termText(term)
}

/**
 * Makes records fit for an RDF syntax, and reports each change. Afterwards every IRI is absolute and needs no escape,
 * and every language tag is well formed. It remembers what it has checked, so make one for each batch.
 */
export class Writable {
  private readonly goodIris = new Set<string>()
  private readonly goodTags = new Set<string>()

  constructor(
    private readonly holdsGraphs: boolean,
    private readonly notify: Notify,
  ) {}

  /** Returns a writable copy of the record, or the record itself if nothing has to change. */
  record(record: DcRecord): DcRecord {
    const { subject } = record
    const fits = (statement: Statement): boolean =>
      (statement.subject === subject || this.fits(statement.subject)) &&
      this.fitsName(statement.predicate) &&
      this.fits(statement.object) &&
      (statement.graph.termType === 'DefaultGraph' || (this.holdsGraphs && this.fits(statement.graph)))
    if (this.fits(subject) && record.statements.every(fits)) return record
    const reported = new Set<string>()
    return {
      ...record,
      subject: subject.termType === 'NamedNode' ? escaped(subject) : subject,
      statements: record.statements.flatMap((statement) => this.mend(statement, record, reported) ?? []),
    }
  }

  private fits(term: Term): boolean {
    if (!term.value.isWellFormed()) return false
    if (term.termType !== 'Literal') return term.termType === 'BlankNode' || isAbsoluteIri(term.value)
    if (term.language !== '') return this.fitsTag(term.language)
    return term.datatype === XSD_STRING || (!term.datatype.equals(RDF_LANG_STRING) && this.fitsName(term.datatype))
  }

  /** Checks a property or datatype IRI, with a cache, since they are few and frequent. */
  private fitsName(name: NamedNode): boolean {
    if (this.goodIris.has(name.value)) return true
    return this.fits(name) && this.goodIris.add(name.value).has(name.value)
  }

  private fitsTag(tag: string): boolean {
    return this.goodTags.has(tag) || (isLanguageTag(tag) && this.goodTags.add(tag).has(tag))
  }

  /** @param reported the IRIs already warned about in this record */
  private mend(statement: Statement, record: DcRecord, reported: Set<string>): Statement | undefined {
    const { subject, predicate, object, origin, line, column, row } = statement
    const report: Report = (problem, params) =>
      this.notify({
        problem,
        params: { statement: statementText(statement), ...params },
        place: statementPlace(statement, record),
        focus: termText(record.subject),
        path: predicate.value,
        value: termText(object),
      })
    const graph = this.holdsGraphs ? statement.graph : DEFAULT_GRAPH
    for (const term of [subject, predicate, object.termType === 'Literal' ? object.datatype : object, graph]) {
      if (term.termType !== 'NamedNode' || this.fits(term)) continue
      const params = { iri: abbreviate(term.value, 200), written: abbreviate(escaped(term).value, 200) }
      if (!isAbsoluteIri(escaped(term).value)) return void report(IRI_NOT_ABSOLUTE, params)
      if (!reported.has(term.value)) report(IRI_ESCAPED, params)
      reported.add(term.value)
    }
    if (statement.graph.termType !== 'DefaultGraph' && !this.holdsGraphs) {
      report(NAMED_GRAPH_NOT_HELD, { graph: shown(statement.graph) })
    }
    const value = object.termType === 'Literal' ? this.mendLiteral(object, report) : escaped(object)
    return new Statement(escaped(subject), escaped(predicate), value, escaped(graph), origin, line, column, row)
  }

  private mendLiteral({ value, language, datatype }: Literal, report: Report): Literal {
    if (!value.isWellFormed()) report(HALF_CHARACTER)
    const text = value.toWellFormed()
    if (language === '' && !datatype.equals(RDF_LANG_STRING)) return literal(text, escaped(datatype))
    if (this.fitsTag(language)) return literal(text, language)
    const written = normalizeLanguageTag(language) ?? ''
    report(written === '' ? LANGUAGE_TAG_NOT_HELD : LANGUAGE_TAG_MENDED, { tag: abbreviate(language), written })
    return literal(text, written)
  }
}

type Report = (problem: Problem, params?: Params) => void

function escaped<Node extends GraphName>(node: Node): Node {
  return node.termType === 'NamedNode' ? (new NamedNode(escapeIri(node.value.toWellFormed())) as Node) : node
}
