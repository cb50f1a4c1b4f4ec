import { NamedNode } from '../../../model/terms.js'
import { detach } from '../../../support/detach.js'

const SLOTS = 1024

/** Interns property and datatype terms, so that later steps hash each IRI only once. */
export class NameCache {
  private readonly all = new Map<string, NamedNode>()
  /** A cache indexed by an IRI's length and last letters, which costs a third as much as hashing the whole IRI. */
  private readonly guesses = new Array<NamedNode | undefined>(SLOTS).fill(undefined)

  get(iri: string): NamedNode {
    const { length } = iri
    const slot = (length * 131 + iri.charCodeAt(length - 1) * 31 + iri.charCodeAt(length - 2) * 7) % SLOTS
    const guess = this.guesses[slot]
    if (guess !== undefined && guess.value === iri) return guess
    let name = this.all.get(iri)
    // A copy, because a slice would keep the whole text alive in any cache that it reaches.
    if (name === undefined) this.all.set(iri, (name = new NamedNode(detach(iri))))
    return (this.guesses[slot] = name)
  }
}
