import type { Notify } from '../../model/diagnostic.js'
import { type Graph, RecordGraph } from '../../model/graph.js'
import { DC, DCAM_MEMBER_OF, DCTERMS, localTermName, RDF_VALUE, shortName } from '../../model/namespaces.js'
import type { Problem } from '../../model/problem.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { type Literal, type NamedNode, termText } from '../../model/terms.js'
import { isDcmiType, suggestType } from '../../schemes/resource-type.js'
import { abbreviate, type Params } from '../../support/message.js'
import { findScheme } from '../../vocabulary/names.js'
import { ELEMENTS, findTerm } from '../../vocabulary/ontology.js'
import { resolveLocal } from '../../vocabulary/qualifiers.js'
import { simpleValues } from '../../vocabulary/value-text.js'
import { statementPlace } from '../findings.js'
import { isLanguageTag, isTyped } from '../rdf/literals.js'
import { forbiddenInXml } from '../xml/escape.js'
import * as messages from './write-messages.js'
import { schemeForXsiType } from './xsi-types.js'

/** One element of a record, as DCMI's XML schemas accept it. */
export interface FlatValue {
  /** The IRI of a DCMI property. */
  readonly property: string
  readonly text: string
  readonly language: string
  /** The IRI of a DCMI scheme. */
  readonly scheme: string | undefined
}

const SIMPLE = new Set(ELEMENTS)

/** A record as a list of elements. Whatever does not fit is reported. */
export function flatten(record: DcRecord, qualified: boolean, notify: Notify): FlatValue[] {
  return controlledTypeFirst(new Flattener(record, qualified, notify).values())
}

class Flattener {
  private readonly graph: Graph
  /** The statements about value nodes that the output preserves. */
  private readonly conveyed = new Set<Statement>()

  constructor(
    private readonly record: DcRecord,
    private readonly qualified: boolean,
    private readonly notify: Notify,
  ) {
    this.graph = new RecordGraph(record)
  }

  values(): FlatValue[] {
    const values: FlatValue[] = []
    const nested: Statement[] = []
    for (const statement of this.record.statements) {
      const { subject, graph } = statement
      if (graph.termType !== 'DefaultGraph') {
        this.report(messages.GRAPH_NAME_LOST, statement, graph.value, { graph: termText(graph) })
      }
      if (subject.equals(this.record.subject)) this.add(statement, values)
      else nested.push(statement)
    }
    for (const statement of nested) {
      if (!this.conveyed.has(statement)) this.report(messages.STATEMENT_LEFT_OUT, statement)
    }
    return values
  }

  private add(statement: Statement, values: FlatValue[]): void {
    const { object } = statement
    const property = this.propertyOf(statement)
    if (property === undefined) return this.report(messages.STATEMENT_LEFT_OUT, statement)
    if (object.termType === 'Literal') return void values.push(this.value(statement, property, object))
    const about = this.graph.outgoing(object)
    const membership = about.find(({ predicate }) => predicate.equals(DCAM_MEMBER_OF))
    // For an identifier, write the IRI rather than its label.
    const texts =
      object.termType === 'NamedNode' && property.endsWith('/identifier') ? [object] : simpleValues(object, this.graph)
    if (texts.length === 0) return this.report(messages.STATEMENT_LEFT_OUT, statement)
    for (const one of about) if (one === membership || texts.some((text) => text === one.object)) this.conveyed.add(one)
    const scheme = membership?.object.value
    const readsBack =
      object.termType === 'BlankNode' &&
      texts.length === 1 &&
      findScheme(scheme ?? '')?.kind === 'vocabulary' &&
      about.some(({ predicate }) => predicate.equals(RDF_VALUE))
    if (!readsBack) this.report(messages.NODE_AS_TEXT, statement)
    for (const text of texts) values.push(this.value(statement, property, text, scheme))
  }

  private propertyOf(statement: Statement): string | undefined {
    const iri = statement.predicate.value
    if (SIMPLE.has(iri)) return iri
    if (!this.qualified) return undefined
    if (iri.startsWith(DCTERMS) && findTerm(iri)?.kind === 'property') return iri
    const local = resolveLocal(localTermName(iri) ?? '')
    if (local.kind !== 'qualifier') return undefined
    this.report(messages.QUALIFIER_LEFT_OUT, statement, iri, { parent: shortName(local.parent) })
    return local.parent
  }

  private value(statement: Statement, property: string, term: Literal | NamedNode, vocabulary?: string): FlatValue {
    const text = term.value
    const own = term.termType === 'Literal' ? (vocabulary ?? datatypeOf(term)) : undefined
    const wanted = term.termType === 'Literal' ? own : DCTERMS + 'URI'
    const scheme = this.qualified && wanted !== undefined ? schemeForXsiType(wanted, text) : undefined
    const named = vocabulary ?? own
    if (named !== undefined && scheme !== named) {
      this.report(messages.SCHEME_LEFT_OUT, statement, named, { scheme: nameOf(named) }, text)
    }
    const tag = term.termType === 'Literal' ? term.language : ''
    const language = tag === '' || (scheme === undefined && isLanguageTag(tag)) ? tag : ''
    if (language !== tag) this.report(messages.LANGUAGE_LEFT_OUT, statement, tag, { tag }, text)
    const character = forbiddenInXml(text)
    if (character !== undefined) {
      const params = { character, property: shortName(property) }
      const focus = termText(this.record.subject)
      this.notify({
        problem: messages.CHARACTER_REPLACED,
        params,
        place: statementPlace(statement, this.record),
        focus,
        path: property,
      })
    }
    return { property, text, language, scheme }
  }

  private report(problem: Problem, statement: Statement, kind?: string, more?: Params, text?: string): void {
    const path = statement.predicate.value
    const params = { ...more, property: nameOf(path), value: abbreviate(text ?? termText(statement.object)), count: 1 }
    const focus = termText(this.record.subject)
    this.notify({ problem, params, place: statementPlace(statement, this.record), focus, path, once: kind ?? path })
  }
}

const nameOf = (iri: string): string => localTermName(iri) ?? shortName(iri)

const datatypeOf = (text: Literal): string | undefined => (isTyped(text) ? text.datatype.value : undefined)

const isType = ({ property }: FlatValue): boolean => property === DC + 'type' || property === DCTERMS + 'type'

/** Moves a controlled type before the other types, since harvesters read only the first. Other values do not move. */
function controlledTypeFirst(values: FlatValue[]): FlatValue[] {
  const types = values.filter(isType)
  if (types.length < 2) return values
  const ranked = types.map((value) => ({ value, rank: typeRank(value.text) })).sort((a, b) => a.rank - b.rank)
  let next = 0
  return values.map((value) => (isType(value) ? ranked[next++]!.value : value))
}

/** Sort order: info:eu-repo publication types, USAL annex types, DCMI types, then the rest. */
function typeRank(text: string): number {
  if (text.startsWith('info:eu-repo/')) return suggestType(text, 'eu-repo') === text ? 0 : 3
  if (isDcmiType(text)) return 2
  return suggestType(text, 'usal') === text ? 1 : 3
}
