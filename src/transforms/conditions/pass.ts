import { type Graph, type Lookup, RecordGraph } from '../../model/graph.js'
import { DC, DCTERMS } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Resource } from '../../model/terms.js'
import { depositDates } from '../../records/deposit-dates.js'
import { isDublinCore, isRefinement } from '../../records/descriptions.js'
import { isLicence } from '../../schemes/licence.js'
import { detach } from '../../support/detach.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import type { Property } from './property.js'
import type { ValueTest } from './value-test.js'
import { textsOf } from './values.js'

const LICENSE = DCTERMS + 'license'
const ANY_DATE = new Set<string | undefined>([DC + 'date', DCTERMS + 'date'])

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
  /** The matches that would not be, without their deposit dates. */
  depositMatches = 0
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
      for (const statement of own.outgoing(record.subject))
        for (const property of this.properties) this.covers(property, statement, graph)
    }
    if (!this.holds(record.subject, graph, true)) return false
    this.matches++
    if (this.matchesByDeposit(record, graph)) this.depositMatches++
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

  private holds(subject: Resource, graph: Lookup, noteUnreadable: boolean, criteria = this.criteria.all): boolean {
    return criteria.every(({ property, test, negated }) => {
      const passes = graph.outgoing(subject).some((statement) => {
        const { predicate, object } = statement
        const texts = this.covers(property, statement, graph) && textsOf(object, property, graph)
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
    for (const statement of graph.outgoing(subject)) {
      if (!this.covers(property, statement, graph)) continue
      const { object } = statement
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

  private matchesByDeposit(record: DcRecord, graph: Lookup): boolean {
    if (!this.criteria.all.some(({ property, negated }) => !negated && ANY_DATE.has(property.iri))) return false
    const deposits = depositDates(record)
    if (deposits.length === 0) return false
    const others: Lookup = { outgoing: (node) => graph.outgoing(node).filter((one) => !deposits.includes(one)) }
    const onDates = this.criteria.all.filter(({ property }) => ANY_DATE.has(property.iri))
    return !this.holds(record.subject, others, false, onDates)
  }

  /** DSpace and simple Dublin Core give a licence as a statement of rights, so there its value decides. */
  private covers(property: Property, { predicate, object }: Statement, graph: Lookup): boolean {
    if (this.coverersOf(predicate.value).includes(property)) return true
    if (property.iri !== LICENSE || this.criteria.exact) return false
    if (this.hierarchy.elementOf(predicate.value) !== DC + 'rights') return false
    if (!textsOf(object, property, graph)?.some(isLicence)) return false
    this.found.add(property)
    return true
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
