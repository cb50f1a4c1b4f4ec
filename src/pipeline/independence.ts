import type { DcRecord } from '../model/record.js'
import type { Triple } from '../model/statement.js'
import { isRefinement, toTriple } from '../records/descriptions.js'
import { isBareRemark } from '../records/supporting.js'
import { KeyTable } from '../support/key-table.js'
import type { IndependenceFacts } from './job.js'

/**
 * What the independence check needs to know of a batch.
 * @param rdf whether the batch comes from a graph; in a list of records, two that share a subject stay two
 * @param properties those that may be read on a node that a record mentions
 */
export function independenceFacts(
  records: readonly DcRecord[],
  rdf: boolean,
  properties: readonly string[] | 'any',
): IndependenceFacts {
  const facts: IndependenceFacts = { owned: [], mentioned: [], exposed: [], refinements: [] }
  const mentioned = new Set<string>()
  const exposed = new Set<string>()
  const followed = properties === 'any' ? properties : new Set(properties)
  const follows = followed === 'any' || followed.size > 0
  for (const record of records) {
    const owned = new Set([record.subject.value])
    for (const statement of record.statements) {
      const { subject, predicate, object, graph } = statement
      if (subject !== record.subject) owned.add(subject.value)
      if (graph.termType === 'BlankNode') facts.owned.push(graph.value, graph.value)
      if (follows && subject.termType === 'NamedNode' && (followed === 'any' || followed.has(predicate.value))) {
        exposed.add(subject.value)
      }
      if (object.termType === 'BlankNode') owned.add(object.value)
      if (object.termType !== 'NamedNode') continue
      if (follows && object.value !== record.subject.value) mentioned.add(object.value)
      if (isRefinement(statement)) facts.refinements.push(toTriple(statement))
    }
    if (rdf && isBareRemark(record.statements)) exposed.add(record.subject.value)
    if (rdf) for (const node of owned) facts.owned.push(node)
  }
  return { ...facts, mentioned: [...mentioned], exposed: [...exposed] }
}

/** `scattered`: a node is described in two places. `dependent`: a record depends on what another says. */
export type Verdict = 'independent' | 'scattered' | 'dependent'

/** Watches a pass over the input for a sign that its records cannot be judged one at a time. */
export class IndependenceCheck {
  readonly refinements: Triple[] = []
  private readonly owned = new KeyTable()
  private readonly mentioned = new KeyTable()
  private readonly exposed = new KeyTable()

  add(facts: IndependenceFacts): Verdict {
    for (const refinement of facts.refinements) this.refinements.push(refinement)
    for (const node of facts.owned) if (this.owned.add(node) !== undefined) return 'scattered'
    for (const node of facts.mentioned) this.mentioned.add(node)
    for (const node of facts.exposed) this.exposed.add(node)
    const depends =
      facts.mentioned.some((node) => this.exposed.has(node)) || facts.exposed.some((node) => this.mentioned.has(node))
    return depends ? 'dependent' : 'independent'
  }
}
