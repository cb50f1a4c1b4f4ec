import { RDFS_SUB_CLASS_OF, RDFS_SUB_PROPERTY_OF } from '../model/namespaces.js'
import type { Statement } from '../model/statement.js'
import { lazy } from '../support/lazy.js'
import { allTerms, ELEMENTS } from './ontology.js'

type Direction = 'up' | 'down'

/**
 * Which properties and classes refine which: DCMI's, and any others that it is made `with`. It never changes. Cycles are
 * allowed, and no answer depends on the order of the refinements.
 */
export class Hierarchy {
  private readonly closures = { up: new Map<string, string[]>(), down: new Map<string, string[]>() }
  /** Each property's element, cached; null if it refines none. */
  private readonly elements = new Map<string, string | null>()

  constructor(private readonly edges: () => Edges = dcmiEdges) {}

  /** A hierarchy that also has these `rdfs:subPropertyOf` and `rdfs:subClassOf` statements; this one if none is new. */
  with(statements: Iterable<Statement> = []): Hierarchy {
    let edges: Edges | undefined
    for (const { subject, predicate, object } of statements) {
      if (!predicate.equals(RDFS_SUB_PROPERTY_OF) && !predicate.equals(RDFS_SUB_CLASS_OF)) continue
      if (subject.termType !== 'NamedNode' || object.termType !== 'NamedNode') continue
      if (!this.edges().has(subject.value, object.value))
        (edges ??= this.edges().copy()).link(subject.value, object.value)
    }
    return edges === undefined ? this : new Hierarchy(() => edges)
  }

  /** The nearest of the fifteen elements that a property refines. Ties go to the first in the element set. */
  elementOf(iri: string): string | undefined {
    let element = this.elements.get(iri)
    if (element === undefined) {
      element = this.nearestElement(iri)
      this.elements.set(iri, element)
    }
    return element ?? undefined
  }

  parents(iri: string): string[] {
    return [...(this.edges().up.get(iri) ?? [])].sort()
  }

  children(iri: string): string[] {
    return [...(this.edges().down.get(iri) ?? [])].sort()
  }

  /** Everything that a term refines, nearest first, excluding itself. Returns the same array each time. */
  ancestors(iri: string): readonly string[] {
    return this.closure(iri, 'up')
  }

  /** All that refines a term, nearest first, without itself. */
  descendants(iri: string): readonly string[] {
    return this.closure(iri, 'down')
  }

  private nearestElement(iri: string): string | null {
    for (const level of this.levels(iri, 'up')) {
      const element = ELEMENTS.find((candidate) => level.includes(candidate))
      if (element !== undefined) return element
    }
    return null
  }

  private closure(iri: string, direction: Direction): string[] {
    let terms = this.closures[direction].get(iri)
    if (terms === undefined) {
      terms = [...this.levels(iri, direction)].slice(1).flat()
      this.closures[direction].set(iri, terms)
    }
    return terms
  }

  /** The term itself, then the terms one step away, then two. */
  private *levels(iri: string, direction: Direction): Generator<string[]> {
    const seen = new Set([iri])
    let level = [iri]
    while (level.length > 0) {
      yield level
      const next = new Set(level.flatMap((term) => [...(this.edges()[direction].get(term) ?? [])]))
      level = [...next].filter((term) => !seen.has(term)).sort()
      for (const term of level) seen.add(term)
    }
  }
}

class Edges {
  readonly up = new Map<string, Set<string>>()
  readonly down = new Map<string, Set<string>>()

  has(child: string, parent: string): boolean {
    return child === parent || this.up.get(child)?.has(parent) === true
  }

  copy(): Edges {
    const copy = new Edges()
    for (const [child, parents] of this.up) for (const parent of parents) copy.link(child, parent)
    return copy
  }

  link(child: string, parent: string): void {
    this.up.set(child, (this.up.get(child) ?? new Set<string>()).add(parent))
    this.down.set(parent, (this.down.get(parent) ?? new Set<string>()).add(child))
  }
}

const dcmiEdges = lazy((): Edges => {
  const edges = new Edges()
  for (const { iri, parents } of allTerms()) for (const parent of parents) edges.link(iri, parent)
  return edges
})
