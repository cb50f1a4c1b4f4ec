import type { Statement } from '../model/statement.js'

/** A node's statements, sorted by the steps that they belong to. */
export type Buckets = (Statement[] | undefined)[]

/** A set of predicates that some shape reads together, such as the two spellings in an alternative path. */
export interface Step {
  readonly slot: number
  readonly predicates: ReadonlySet<string>
}

interface Uses {
  /** The buckets that collect every statement with this predicate, and those that only need to know that one exists. */
  readonly all: number[]
  readonly any: number[]
}

/** All the steps that the shapes use, so that one pass over a node's statements can fill every bucket. */
export class PathSteps {
  private readonly known = new Map<string, Step>()
  private readonly uses = new Map<string, Uses>()

  /** @param need `any` where it matters only whether there is such a statement */
  of(predicates: readonly string[], need: keyof Uses = 'all'): Step {
    const key =
      need === 'all' && predicates.length === 1 ? predicates[0]! : `${need} ${predicates.toSorted().join(' ')}`
    let step = this.known.get(key)
    if (step !== undefined) return step
    step = { slot: this.known.size, predicates: new Set(predicates) }
    this.known.set(key, step)
    for (const predicate of step.predicates) {
      if (!this.uses.has(predicate)) this.uses.set(predicate, { all: [], any: [] })
      this.uses.get(predicate)![need].push(step.slot)
    }
    return step
  }

  sort(statements: readonly Statement[]): Buckets {
    const buckets: Buckets = new Array(this.known.size)
    let predicate: unknown
    let uses: Uses | undefined
    for (const statement of statements) {
      if (statement.predicate !== predicate) uses = this.uses.get(statement.predicate.value)
      predicate = statement.predicate
      if (uses === undefined) continue
      for (const slot of uses.any) buckets[slot] ??= [statement]
      for (const slot of uses.all) {
        const bucket = buckets[slot]
        if (bucket === undefined) buckets[slot] = [statement]
        else bucket.push(statement)
      }
    }
    return buckets
  }
}
