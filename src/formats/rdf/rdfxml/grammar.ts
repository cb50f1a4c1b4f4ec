import type * as RdfJs from '@rdfjs/types'
import type { IActiveTag, RdfXmlParser } from 'rdfxml-streaming-parser'
import rdfxml from '../../../platform/packages/rdfxml.cjs'
import { isAbsoluteIri } from '../../../model/iri.js'
import { RDF } from '../../../model/namespaces.js'
import type { Origin } from '../../../model/place.js'
import { Statement } from '../../../model/statement.js'
import {
  DEFAULT_GRAPH,
  type Literal,
  literal,
  type NamedNode,
  namedNode,
  type Resource,
  type Term,
} from '../../../model/terms.js'
import type { Attribute, Position, XmlName } from '../../xml/element.js'
import type { BlankNodes } from '../blank-nodes.js'

type LibraryTag = Parameters<RdfXmlParser['onTag']>[0]

const REIFYING = new Set([RDF + 'subject', RDF + 'object'])

/** The subset of an RDF/JS data factory that rdfxml-streaming-parser uses, making dckit's terms. */
function termFactory(blankNodes: BlankNodes): RdfJs.DataFactory {
  const factory = {
    namedNode,
    defaultGraph: () => DEFAULT_GRAPH,
    quad: (subject: Resource, predicate: NamedNode, object: Term) => ({ subject, predicate, object }),
    blankNode: (label?: string) => (label === undefined ? blankNodes.fresh() : blankNodes.labelled(label)),
  }
  return factory as unknown as RdfJs.DataFactory
}

/**
 * The RDF/XML grammar of rdfxml-streaming-parser, fed with elements in place of bytes. The library's own XML parsing
 * splits characters, loses text around comments and accepts a truncated document, so it is never used.
 */
export class Grammar extends rdfxml().RdfXmlParser {
  /** Statements produced since the caller last took them. */
  readonly statements: Statement[] = []
  private position: Position = { line: 0, column: 0 }
  private language = ''

  constructor(
    readonly origin: Origin,
    readonly blankNodes: BlankNodes,
  ) {
    super({ dataFactory: termFactory(blankNodes) })
    // Open a dummy root: the library ignores the attributes of a node that has no parent.
    this.open({ name: 'rdf:RDF', namespace: RDF, local: 'RDF' }, [], this.position, '')
  }

  /** Opens an element, whose IRIs must be absolute. If the grammar rejects it, returns the reason and opens nothing. */
  open(name: XmlName, attributes: readonly Attribute[], position: Position, base: string): string | undefined {
    const stack = this['activeTagStack'] as IActiveTag[]
    const parent = stack.at(-1)
    const before = this.statements.length
    this.position = position
    if (parent !== undefined) parent.baseIRI = base
    try {
      const asLibrary = attributes.map(({ namespace, local, value }) => ({ uri: namespace, local, value }))
      this.onTag({ uri: name.namespace, local: name.local, attributes: asLibrary } as unknown as LibraryTag)
      return undefined
    } catch (error) {
      stack.pop()
      parent!.predicateEmitted = true
      this.statements.length = before
      return (error as Error).message.replace(/\.$/, '')
    }
  }

  /** Ends the open element. If that is a property with no other value, the text is its value. */
  close(text = '', language = ''): void {
    this.language = language
    if (text !== '') this.onText(text)
    this.onCloseTag()
  }

  resolve(reference: string, base: string): string {
    // Without `./`, a colon in the first segment would end a scheme, and the library would take the dot off .well-known.
    return super.valueToUri(reference.replace(/^(?=\.[^./]|[^/?#]*:)/, './'), { baseIRI: base }).value
  }

  override valueToUri(value: string, tag: IActiveTag): RdfJs.NamedNode {
    // Only rdf:ID arrives unresolved. An absolute IRI is kept exactly as written, including dot segments.
    return value.startsWith('#') ? super.valueToUri(value, tag) : namedNode(value)
  }

  override uriToNamedNode(iri: string): NamedNode {
    if (!isAbsoluteIri(iri)) throw this.newParseError(`Not a full IRI: ${iri}`)
    return namedNode(iri)
  }

  override createLiteral(value: string, { datatype }: IActiveTag): Literal {
    return literal(value, (datatype as NamedNode | undefined) ?? this.language)
  }

  override push({ subject, predicate, object }: Pick<Statement, 'subject' | 'predicate' | 'object'>): boolean {
    if (object.termType === 'BlankNode' && REIFYING.has(predicate.value)) this.blankNodes.share(object)
    const { line, column } = this.position
    this.statements.push(new Statement(subject, predicate, object, DEFAULT_GRAPH, this.origin, line, column))
    return true
  }
}
