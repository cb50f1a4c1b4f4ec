import type { Statement } from './statement.js'
import { termKey } from './terms.js'

// Up to this many statements, looking through them is faster than hashing each one.
const SCAN_LIMIT = 96

/** Statements in the order they were added, each one once. */
export class StatementList {
  private keys: Set<string> | undefined

  /** @param statements the initial statements; the array is used directly, not copied */
  constructor(readonly statements: Statement[] = []) {}

  add(statement: Statement): void {
    if (this.isNew(statement)) this.statements.push(statement)
  }

  private isNew(statement: Statement): boolean {
    if (this.statements.length < SCAN_LIMIT) {
      const text = statement.object.value
      for (const known of this.statements) if (known.object.value === text && known.equals(statement)) return false
      return true
    }
    this.keys ??= new Set(this.statements.map(keyOf))
    return this.keys.size < this.keys.add(keyOf(statement)).size
  }
}

const keyOf = ({ subject, predicate, object, graph }: Statement): string =>
  `${termKey(graph)} ${termKey(subject)} ${predicate.value} ${termKey(object)}`
