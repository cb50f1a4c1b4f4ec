import type { TermKind } from './ontology.js'
import { type TermReference, Vocabulary, type VocabularyOptions } from './vocabulary.js'

/** A term and its nearest refinements. */
export interface TermNode extends TermReference {
  children: TermNode[]
  /** Set on a term that came earlier in the tree, under another parent or in a cycle. Its children are there. */
  repeated?: true
}

/** The refinement hierarchy, as plain data. */
export interface TermTree {
  /** The fifteen elements, then the properties that refine none of them. */
  properties: TermNode[]
  classes: TermNode[]
  /** Encoding schemes refine nothing, so they are a flat list. */
  schemes: TermNode[]
}

/** Every term of DCMI and of `options.ontology`, each under its nearest parents. */
export function termTree(options: VocabularyOptions = {}): TermTree {
  const vocabulary = new Vocabulary(options)
  const { terms } = vocabulary
  const children = new Map([...terms.keys()].map((iri): [string, string[]] => [iri, []]))
  const refining = new Set<string>()
  for (const iri of terms.keys()) {
    for (const parent of vocabulary.nearestParents(iri).filter((known) => terms.has(known))) {
      children.get(parent)!.push(iri)
      refining.add(iri)
    }
  }

  const drawn = new Set<string>()
  const draw = (iri: string): TermNode => {
    if (drawn.has(iri)) return { ...vocabulary.reference(iri), children: [], repeated: true }
    drawn.add(iri)
    return { ...vocabulary.reference(iri), children: children.get(iri)!.map(draw) }
  }

  const forest = (...kinds: TermKind[]): TermNode[] => {
    const iris = [...terms.values()].filter(({ kind }) => kinds.includes(kind)).map(({ iri }) => iri)
    const roots = iris.filter((iri) => !refining.has(iri)).map(draw)
    // A cycle with no parent outside it has no root, so one of its terms is used.
    for (const iri of iris) if (!drawn.has(iri)) roots.push(draw(iri))
    return roots
  }

  return {
    properties: forest('property'),
    classes: forest('class'),
    schemes: forest('vocabulary-scheme', 'syntax-scheme'),
  }
}
