import { DCKIT, RDF, SH, XSD } from '../../model/namespaces.js'
import type { Origin } from '../../model/place.js'
import { Statement } from '../../model/statement.js'
import { blankNode, DEFAULT_GRAPH, literal, namedNode, type Resource, type Term } from '../../model/terms.js'
import { LANGUAGES, type Translations } from '../../support/message.js'

/**
 * A shape, with the local names of SHACL's properties as keys. An array is an RDF list, a string a literal, and an
 * object another shape.
 */
export interface Shape {
  readonly [parameter: string]: Value | undefined
}

type Value = Term | Shape | string | number | boolean | readonly Value[]

/** Writes shapes as statements. Each is placed at the row that it comes from, so that a later error can name it. */
export class ShapeBuilder {
  readonly statements: Statement[] = []
  line = 0
  private nodes = 0
  private readonly origin: Origin

  constructor(file: string) {
    this.origin = { file, kind: 'text' }
  }

  add(subject: Resource, predicate: string, value: Value): void {
    const object = this.term(value)
    this.statements.push(new Statement(subject, namedNode(predicate), object, DEFAULT_GRAPH, this.origin, this.line))
  }

  describe(subject: Resource, shape: Shape): void {
    for (const [name, value] of Object.entries(shape)) if (value !== undefined) this.add(subject, SH + name, value)
  }

  explain(rule: Resource, code: string, message: Translations): void {
    this.add(rule, DCKIT + 'code', code)
    for (const language of LANGUAGES) this.add(rule, SH + 'message', literal(message[language], language))
  }

  node(): Resource {
    return blankNode(`tap${this.nodes++}`)
  }

  private term(value: Value): Term {
    if (typeof value === 'string') return literal(value)
    if (typeof value === 'number') return literal(String(value), namedNode(XSD + 'integer'))
    if (typeof value === 'boolean') return literal(String(value), namedNode(XSD + 'boolean'))
    if (Array.isArray(value)) return this.list(value)
    if ('termType' in value) return value as Term
    const node = this.node()
    this.describe(node, value as Shape)
    return node
  }

  private list(members: readonly Value[]): Term {
    return members.reduceRight<Term>(
      (rest, member) => {
        const cell = this.node()
        this.add(cell, RDF + 'first', member)
        this.add(cell, RDF + 'rest', rest)
        return cell
      },
      namedNode(RDF + 'nil'),
    )
  }
}
