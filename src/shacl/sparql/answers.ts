import queryEngine from '../../platform/packages/comunica.cjs'
import type { Graph } from '../../model/graph.js'
import { termKey } from '../../model/terms.js'
import type { ValidationResult } from '../../model/validation-result.js'
import { preBind, type Solution } from './algebra.js'
import { badQuery, type Query } from './query.js'
import { fromEngine, QuerySource, toEngine } from './source.js'

export type Attempt = (answers: Answers) => ValidationResult[] | Promise<ValidationResult[]>

/**
 * The query engine is asynchronous, but compiled shapes are not. So validation records the queries that it needs, and
 * is rerun once they are answered, until none is missing. That takes two passes unless queries nest, and one
 * if all are answered directly.
 */
export class Answers {
  private readonly known = new Map<Query, Map<string, Solution[] | undefined>>()
  private readonly pending: (() => Promise<unknown>)[] = []
  private readonly source: QuerySource

  constructor(data: Graph, shapes: Graph) {
    this.source = new QuerySource(data, shapes)
  }

  /** The solutions, if known by now. Each holds the pre-bound values too. An ASK query that is true has one. */
  solutions(query: Query, preBound: Solution): Solution[] | undefined {
    const direct = query.direct?.(preBound, this.source)
    if (direct !== undefined) return direct
    if (!this.known.has(query)) this.known.set(query, new Map())
    const byValues = this.known.get(query)!
    const key = JSON.stringify(Array.from(preBound, ([name, term]) => [name, termKey(term)]))
    if (!byValues.has(key)) {
      byValues.set(key, undefined)
      this.pending.push(async () => byValues.set(key, await this.execute(query, preBound)))
    }
    return byValues.get(key)
  }

  async settle(attempt: Attempt): Promise<ValidationResult[]> {
    for (;;) {
      const results = await attempt(this)
      // Compute causes now rather than lazily, since they may need queries of their own.
      for (const result of results) void result.causes
      if (this.pending.length === 0) return results
      for (const execute of this.pending.splice(0)) await execute()
    }
  }

  private async execute({ statement, algebra }: Query, preBound: Solution): Promise<Solution[]> {
    const bound = preBind(algebra, new Map(Array.from(preBound, ([name, term]) => [name, toEngine(term)])))
    try {
      const result = await queryEngine().query(bound, { sources: [this.source] })
      if (result.resultType === 'boolean') return (await result.execute()) ? [preBound] : []
      if (result.resultType !== 'bindings') throw new TypeError(result.resultType)
      const rows = await (await result.execute()).toArray()
      return rows.map(
        (row) => new Map([...preBound, ...Array.from(row, ([{ value }, term]) => [value, fromEngine(term)] as const)]),
      )
    } catch (error) {
      throw badQuery(statement, error)
    }
  }
}
