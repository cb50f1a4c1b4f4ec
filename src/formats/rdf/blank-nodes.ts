import { type Relabel, scopedLabels } from '../../model/rdfjs.js'
import { BlankNode } from '../../model/terms.js'

/** A node that has no label in the source. */
class AnonymousNode extends BlankNode {
  #shared = false

  static share(node: BlankNode): void {
    if (#shared in node) node.#shared = true
  }

  static isAnonymous(this: void, node: BlankNode): boolean {
    return #shared in node && !node.#shared
  }
}

/** Whether no other record can mention a node. */
export const { isAnonymous } = AnonymousNode

/** The blank nodes of one document. */
export class BlankNodes {
  /** How many have had no label. A fast path that gives up sets it back. */
  count = 0
  private readonly relabel: Relabel

  constructor(private readonly scope: string) {
    this.relabel = scopedLabels(scope)
  }

  labelled(label: string): BlankNode {
    return new BlankNode(this.relabel(label))
  }

  fresh(): BlankNode {
    return new AnonymousNode(`${this.scope}${++this.count}`)
  }

  /** Says that more than one record may mention a node. */
  share(node: BlankNode): BlankNode {
    AnonymousNode.share(node)
    return node
  }
}
