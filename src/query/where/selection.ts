import type { Graph } from '../../model/graph.js'
import { shortName } from '../../model/namespaces.js'
import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import { grouped } from '../../reports/messages.js'
import { abbreviate, type Language, translate } from '../../support/message.js'
import type { Filter } from '../../pipeline/consumer.js'
import type { Hierarchy } from '../../vocabulary/hierarchy.js'
import { asElement } from '../../vocabulary/ontology.js'
import { Vocabulary } from '../../vocabulary/vocabulary.js'
import type { Vocabularies } from '../../transforms/link/vocabularies.js'
import { conceptTest } from '../../transforms/conditions/concept-test.js'
import { type Condition, parseCondition } from '../../transforms/conditions/condition.js'
import { DEPOSIT_MATCHES, DID_YOU_MEAN, NEVER_USED, UNREADABLE_DATES } from '../../transforms/conditions/messages.js'
import { type Criteria, Pass } from '../../transforms/conditions/pass.js'
import { Property } from '../../transforms/conditions/property.js'
import { type TestOptions, valueTest } from '../../transforms/conditions/value-test.js'

export interface SelectionOptions extends TestOptions {
  ontology?: Statement[]
  countBy?: string
}

/** The conditions of a query, as a filter for a run. */
export class Selection implements Filter {
  private readonly criteria: Criteria
  private readonly conditions: readonly Condition[]
  private pass: Pass

  constructor(where: readonly string[], options: SelectionOptions) {
    const vocabulary = new Vocabulary({ ontology: options.ontology })
    this.conditions = where.map(parseCondition)
    const all = this.conditions.map((condition) => ({
      property: new Property(condition.property, vocabulary),
      test: valueTest(condition, vocabulary, options),
      negated: condition.negated,
    }))
    const countBy = options.countBy === undefined ? undefined : new Property(options.countBy, vocabulary)
    this.criteria = { all, countBy, exact: options.exact === true }
    this.pass = new Pass(this.criteria, vocabulary.hierarchy)
  }

  use(vocabularies: Vocabularies): void {
    for (const [index, { operator, value }] of this.conditions.entries()) {
      if (operator !== '=') continue
      const criterion = this.criteria.all[index]!
      const [isText, isConcept] = [criterion.test, conceptTest(value, vocabularies, this.criteria.exact)]
      criterion.test = (...given) => isConcept(...given) || isText(...given)
    }
  }

  keeps(record: DcRecord, hierarchy: Hierarchy, graph: Graph | undefined): boolean {
    this.pass.hierarchy = hierarchy
    return record.auxiliary ? this.pass.supports(record, graph) : this.pass.take(record, graph)
  }

  startOver(): void {
    this.pass = new Pass(this.criteria, this.pass.hierarchy)
  }

  get matches(): number {
    return this.pass.matches
  }

  /** Each value of `countBy` with its number of records, the commonest first. */
  tally(): [value: string, records: number][] {
    return [...this.pass.tally].sort(([one, many], [other, more]) => more - many || (one < other ? -1 : 1))
  }

  /** Whether every property name is in the vocabulary or has been seen in a record. Until then, one may be a typo. */
  get understood(): boolean {
    return this.pass.missing().every(({ iri }) => iri !== undefined)
  }

  /** Call after the run. Throws, suggesting the nearest name, if a property name is still unknown. */
  checkUnderstood(): void {
    const unknown = this.pass.missing().find(({ iri }) => iri === undefined)
    if (unknown !== undefined) throw unknown.unknown(this.pass.covering.keys())
  }

  /** Why other records may have matched than the user expects. */
  warnings(language: Language): string[] {
    const { covering, hierarchy, unreadable, depositMatches } = this.pass
    const warnings = this.pass.missing().map(({ iri = '' }) => {
      const warning = translate(NEVER_USED, language, { name: shortName(iri) })
      const near = [...covering.keys()].find((used) => used === asElement(iri) || hierarchy.parents(used).includes(iri))
      return near === undefined ? warning : `${warning} ${translate(DID_YOU_MEAN, language, { near: shortName(near) })}`
    })
    if (depositMatches > 0)
      warnings.push(translate(DEPOSIT_MATCHES, language, { count: grouped(depositMatches, language) }))
    const params = { count: grouped(unreadable.count, language), value: abbreviate(unreadable.first) }
    return [...new Set(warnings), ...(unreadable.count > 0 ? [translate(UNREADABLE_DATES, language, params)] : [])]
  }
}
