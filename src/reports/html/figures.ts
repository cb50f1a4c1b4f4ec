import { SEVERITIES, type Severity } from '../../model/problem.js'
import { ELEMENTS } from '../../vocabulary/ontology.js'
import { isUnreadColumn } from '../unread-columns.js'
import { type BatchFigures, COUNTED_ELEMENTS, type Fault, faultKey } from './batch-figures.js'
import { Frequent } from './frequent.js'

/** The figures of the whole run: the sum of those of its batches. */
export class Figures {
  records = 0
  failing = 0
  suggestions = 0
  readonly having = ELEMENTS.map(() => 0)
  readonly values = COUNTED_ELEMENTS.map(() => new Frequent())
  private readonly faultsByKey = new Map<string, Fault<Frequent>>()

  add(batch: BatchFigures): void {
    this.records += batch.records
    this.failing += batch.failing
    this.suggestions += batch.suggestions
    batch.having.forEach((count, index) => (this.having[index]! += count))
    batch.values.forEach((counts, index) => this.values[index]!.add(counts))
    for (const fault of batch.faults) {
      const sum = this.faultsByKey.get(faultKey(fault)) ?? { ...fault, count: 0, values: new Frequent() }
      sum.count += fault.count
      sum.values.add(fault.values)
      this.faultsByKey.set(faultKey(fault), sum)
    }
  }

  /** Unread columns, then violations, and within a severity the commonest first. */
  faults(): Fault<Frequent>[] {
    const rank = (fault: Fault<Frequent>): number =>
      isUnreadColumn(fault) ? -1 : SEVERITIES.indexOf(fault.severity as Severity)
    return [...this.faultsByKey.values()].sort((one, other) => rank(one) - rank(other) || other.count - one.count)
  }
}
