import { RDF } from '../../../model/namespaces.js'
import type { Origin } from '../../../model/place.js'
import { type Relabel, scopedLabels } from '../../../model/rdfjs.js'
import type { ReadSettings } from '../../../model/read-settings.js'
import { Statement } from '../../../model/statement.js'
import {
  BlankNode,
  DEFAULT_GRAPH,
  Literal,
  NamedNode,
  RDF_LANG_STRING,
  type Resource,
  type Term,
  XSD_STRING,
} from '../../../model/terms.js'
import { NameCache } from './name-cache.js'

const IRI = /<([A-Za-z][A-Za-z0-9+.-]*:[^\0- <>"{}|^`\\]*)>/.source
const RESOURCE = `(?:${IRI}|_:(\\w[\\w-]*))`
/** The escapes that mean the same in JSON. */
const ESCAPE = /\\(?:["\\tbnrf]|u(?![dD][89a-fA-F])[0-9a-fA-F]{4})/.source
/** Captures a string in two groups: up to the first escape, and the rest. */
const STRING = `"([^"\\\\\\r\\n]*)((?:${ESCAPE}[^"\\\\\\0-\\x1f]*)+)?"`
/** These two match n3: it treats `@version` as a keyword, and refuses an explicit rdf:langString or dirLangString. */
const TAG = /@(?!version\b)([A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*)/.source
const DATATYPE = `\\^\\^(?!<${RDF}(?:lang|dirLang)String>)${IRI}`
const TRIPLE = `${RESOURCE}[ \\t]${IRI}[ \\t](?:${STRING}(?:${TAG}|${DATATYPE})?|${RESOURCE})`
/** The empty group matches if the next line has the same subject, which is faster than comparing two slices. */
const END = '[ \\t]*\\.[ \\t]*(?:\\n|$)(?:(?=<\\1>)()|)'

const TRIPLE_LINE = new RegExp(TRIPLE + END, 'y')
const QUAD_LINE = new RegExp(`${TRIPLE}(?:[ \\t]${RESOURCE})?${END}`, 'y')

/** Capture group numbers in the line patterns. A blank node's label is in the group after the IRI's. */
const [SUBJECT, PREDICATE, TEXT, ESCAPED_TEXT, LANGUAGE, TYPE, OBJECT, GRAPH] = [1, 3, 4, 5, 6, 7, 8, 10]

/** The fast path: a line as programs write it, with one space or tab between terms, and nothing else. */
export class PlainLines {
  /** Where the line after the last one that was read starts. */
  next = 0
  private nextSubject: Resource | undefined
  private readonly pattern: RegExp
  private readonly origin: Origin
  private readonly relabel: Relabel
  private readonly names = new NameCache()

  constructor({ file, scope, format }: ReadSettings) {
    this.pattern = format === 'nquads' ? QUAD_LINE : TRIPLE_LINE
    this.origin = { file, kind: 'text' }
    this.relabel = scopedLabels(scope)
  }

  /** Parses the line at `start`. Returns undefined if it is unusual in any way, and so needs the full parser. */
  read(text: string, start: number, line: number): Statement | undefined {
    const { pattern } = this
    pattern.lastIndex = start
    const groups = pattern.exec(text)
    if (groups === null) return (this.nextSubject = undefined)
    const subject = this.nextSubject ?? this.resource(groups, SUBJECT)
    this.next = pattern.lastIndex
    this.nextSubject = groups[groups.length - 1] === undefined ? undefined : subject
    const predicate = groups[PREDICATE]!
    const named = pattern === QUAD_LINE && (groups[GRAPH] ?? groups[GRAPH + 1]) !== undefined
    const graph = named ? this.resource(groups, GRAPH) : DEFAULT_GRAPH
    // The subject and the predicate each add two characters of syntax and a space.
    const column = (groups[SUBJECT] ?? groups[SUBJECT + 1]!).length + predicate.length + 7
    return new Statement(subject, this.names.get(predicate), this.value(groups), graph, this.origin, line, column)
  }

  private resource(groups: RegExpExecArray, index: number): Resource {
    const iri = groups[index]
    return iri === undefined ? new BlankNode(this.relabel(groups[index + 1]!)) : new NamedNode(iri)
  }

  private value(groups: RegExpExecArray): Term {
    let text = groups[TEXT]
    if (text === undefined) return this.resource(groups, OBJECT)
    if (groups[ESCAPED_TEXT] !== undefined) text += JSON.parse(`"${groups[ESCAPED_TEXT]}"`)
    const language = groups[LANGUAGE]
    if (language !== undefined) return new Literal(text, language, RDF_LANG_STRING)
    return new Literal(text, '', groups[TYPE] === undefined ? XSD_STRING : this.names.get(groups[TYPE]))
  }
}
