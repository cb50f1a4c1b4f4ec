import { DckitError } from '../../../model/error.js'
import { isAbsoluteIri } from '../../../model/iri.js'
import { type Origin, placeAt } from '../../../model/place.js'
import { Statement } from '../../../model/statement.js'
import {
  type BlankNode,
  DEFAULT_GRAPH,
  type DefaultGraph,
  type GraphName,
  type Literal,
  literal,
  NamedNode,
  type Resource,
  type Term,
} from '../../../model/terms.js'
import { abbreviate } from '../../../support/message.js'
import { BlankNodes } from '../blank-nodes.js'
import { NO_BASE } from './messages.js'
import type { Token } from './n3.js'

/** The blank node prefix given to n3. With an empty one, n3 would choose its own. */
export const LABEL_MARK = '_:x'

const NO_TOKEN: Token = { type: '', value: '', prefix: '', line: 0, start: 0, end: 0 }

/** The term factory given to n3. It tracks tokens, so that each statement gets the place of its object. */
export class PlacingFactory {
  token = NO_TOKEN
  private statements: Statement[] = []
  readonly blankNodes: BlankNodes
  /** Where the anonymous nodes of the current sentence start. */
  private readonly brackets = new Map<Term, Token>()
  /** A string whose literal is made only at the next token, which may be its tag or datatype. */
  private openString: Token | undefined
  private openList: Token | undefined
  private closedList = NO_TOKEN
  /** The last two terms that were written out in the source, and where. */
  private latest: Term | undefined
  private latestToken = NO_TOKEN
  private earlier: Term | undefined
  private earlierToken = NO_TOKEN

  /** @param linesBefore the number of lines in the file before the text that n3 gets */
  constructor(
    readonly origin: Origin,
    scope: string,
    private readonly hasBase: boolean,
    private readonly linesBefore: number,
  ) {
    this.blankNodes = new BlankNodes(scope)
  }

  see(token: Token): void {
    const previous = this.token
    this.openString = previous.type === 'literal' && previous.prefix === '' ? previous : undefined
    this.openList = previous.type === '(' ? previous : undefined
    if (token.type === ')') this.closedList = token
    this.token = token
  }

  /** Takes the statements so far, sorted by the place of their objects: n3 emits bracketed content first. */
  take(): Statement[] {
    const { statements } = this
    this.statements = []
    if (this.brackets.size === 0) return statements
    this.brackets.clear()
    return statements.sort((a, b) => a.line - b.line || a.column - b.column)
  }

  defaultGraph(): DefaultGraph {
    return DEFAULT_GRAPH
  }

  namedNode(iri: string): NamedNode {
    const { type, value, line, start } = this.token
    if (!this.hasBase && (type === 'IRI' || type === 'typeIRI') && !isAbsoluteIri(iri.replace(/:.*/s, ':'))) {
      const place = placeAt(this.origin, this.linesBefore + line, start + 1, 0)
      throw new DckitError(NO_BASE, { iri: abbreviate(value) }, place)
    }
    return this.written(new NamedNode(iri), this.token)
  }

  blankNode(label?: string): BlankNode {
    if (label !== undefined) return this.written(this.blankNodes.labelled(this.token.value), this.token)
    const node = this.blankNodes.fresh()
    this.brackets.set(node, this.openList ?? this.token)
    this.openList = undefined
    return node
  }

  literal(value: string, languageOrDatatype?: string | NamedNode): Literal {
    const token = this.openString ?? this.token
    this.openString = undefined
    return this.written(literal(value, languageOrDatatype), token)
  }

  quad(subject: Resource, predicate: NamedNode, object: Term, graph: GraphName): void {
    const { line, start } = this.tokenOf(object)
    this.statements.push(
      new Statement(subject, predicate, object, graph, this.origin, this.linesBefore + line, start + 1),
    )
  }

  private written<Made extends Term>(term: Made, token: Token): Made {
    this.earlier = this.latest
    this.earlierToken = this.latestToken
    this.latest = term
    this.latestToken = token
    return term
  }

  private tokenOf(object: Term): Token {
    if (object === this.latest) return this.latestToken
    // In N-Quads, the name of the graph follows the value.
    if (object === this.earlier) return this.earlierToken
    return this.brackets.get(object) ?? this.closedList
  }
}
