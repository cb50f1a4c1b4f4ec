import { type Graph, type Lookup, RecordGraph } from '../../model/graph.js'
import type { DcRecord } from '../../model/record.js'
import type { Resource } from '../../model/terms.js'
import { isDublinCore, isRefinement } from '../../records/descriptions.js'
import { detach } from '../../support/detach.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import type { Property } from './property.js'
import type { ValueTest } from './value-test.js'
import { textsOf } from './values.js'

interface Criterion {
  property: Property
  test: ValueTest
  negated: boolean
}

export interface Criteria {
  all: readonly Criterion[]
  countBy: Property | undefined
  exact: boolean
}

/** One pass over the records: matches them against the query, and gathers counts. */
export class Pass {
  matches = 0
  /** The number of matching records that have each value of `countBy`. */
  readonly tally = new Map<string, number>()
  readonly unreadable = { count: 0, first: '' }
  /** For each property in the records, the query properties that match it. */
  readonly covering = new Map<string, Property[]>()
  private readonly properties: Property[]
  private readonly found = new Set<Property>()

  constructor(
    private readonly criteria: Criteria,
    /** The hierarchy of the latest record, which may declare refinements of its own. */
    public hierarchy: Hierarchy,
  ) {
    this.properties = [...criteria.all.map(({ property }) => property), ...(criteria.countBy ? [criteria.countBy] : [])]
  }

  /** Whether a record matches. If it does, it is counted. */
  take(record: DcRecord, whole: Graph | undefined): boolean {
    const own = new RecordGraph(record)
    const graph: Lookup = {
      outgoing: (node) => (whole === undefined || own.outgoing(node).length > 0 ? own : whole).outgoing(node),
    }
    if (this.found.size < this.properties.length) {
      for (const { predicate } of own.outgoing(record.subject)) this.coverersOf(predicate.value)
    }
    if (!this.holds(record.subject, graph, true)) return false
    this.matches++
    if (this.criteria.countBy !== undefined) this.count(record.subject, this.criteria.countBy, graph)
    return true
  }

  /** Whether an auxiliary description belongs in the output: a match links to it, or it declares a refinement. */
  supports({ subject, statements }: DcRecord, whole: Graph | undefined): boolean {
    if (statements.some(isRefinement)) return true
    // The pipeline holds the graph whole whenever a record mentions a description outside itself.
    if (whole === undefined) return false
    const reached = new Map([[subject.value, subject]])
    for (const node of reached.values()) {
      for (const { subject: referrer, place } of whole.incoming(node)) {
        const isRecord = isDublinCore(
          { subject: referrer, statements: whole.outgoing(referrer), place },
          this.hierarchy,
        )
        if (isRecord && this.holds(referrer, whole, false)) return true
        if (!isRecord || referrer.termType === 'BlankNode') reached.set(referrer.value, referrer)
      }
    }
    return false
  }

  /** The query's properties that no record has had so far. */
  missing(): Property[] {
    return this.properties.filter((property) => !this.found.has(property))
  }

  private holds(subject: Resource, graph: Lookup, noteUnreadable: boolean): boolean {
    return this.criteria.all.every(({ property, test, negated }) => {
      const passes = graph.outgoing(subject).some(({ predicate, object }) => {
        const texts = this.coverersOf(predicate.value).includes(property) && textsOf(object, property, graph)
        if (!texts) return false
        const verdicts = (texts.length === 0 ? [''] : texts).map((text) => test(text, predicate.value, this.hierarchy))
        const unreadable = noteUnreadable && verdicts.every((verdict) => verdict === undefined)
        if (unreadable && this.unreadable.count++ === 0) this.unreadable.first = texts[0] ?? ''
        return verdicts.includes(true)
      })
      return passes !== negated
    })
  }

  private count(subject: Resource, property: Property, graph: Lookup): void {
    const values = new Set<string>()
    for (const { predicate, object } of graph.outgoing(subject)) {
      if (!this.coverersOf(predicate.value).includes(property)) continue
      const texts = textsOf(object, property, graph) ?? []
      // A linked value counts once, under its label.
      for (const text of object.termType === 'NamedNode' ? texts.slice(0, 1) : texts) values.add(text.normalize())
    }
    for (const value of values) {
      const count = this.tally.get(value)
      // Copy the key, because a string slice keeps its whole input chunk alive.
      this.tally.set(count === undefined ? detach(value) : value, (count ?? 0) + 1)
    }
  }

  private coverersOf(iri: string): Property[] {
    let coverers = this.covering.get(iri)
    if (coverers === undefined) {
      const meanings = this.criteria.exact ? [iri] : [iri, ...this.hierarchy.ancestors(iri)]
      coverers = this.properties.filter((property) => meanings.some((meaning) => property.is(meaning)))
      this.covering.set(iri, coverers)
      for (const property of coverers) this.found.add(property)
    }
    return coverers
  }
}
