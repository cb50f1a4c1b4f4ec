import type { DcRecord } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { BlankNode, NamedNode } from '../../model/terms.js'
import { divide, type Group } from './divide.js'

/** The most statements about blank nodes to hold while waiting for a record to mention them. */
const WAITING_STATEMENTS = 4096
/** A longer run about one subject becomes several records, so that memory stays bounded. */
const RUN_STATEMENTS = 250_000

/**
 * Groups a stream of statements into records: consecutive statements about one subject, plus the blank nodes reachable
 * from it, whether they come before, among or after them. Each statement is in exactly one record.
 */
export class StatementGrouper {
  private finished: DcRecord[] = []
  private pending: Statement[] = []
  /** The only IRI that is the subject of pending statements. */
  private subject: NamedNode | undefined
  private hasBlankNodes = false
  private limit = WAITING_STATEMENTS

  /**
   * @param isAnonymous tests for nodes with no label in the source, which no other record can mention. The statements
   * about such a node must directly follow the one that mentions it.
   */
  constructor(private readonly isAnonymous: (node: BlankNode) => boolean = () => false) {}

  add(statement: Statement): void {
    const { subject } = statement
    if (subject.termType === 'BlankNode') {
      if (this.pending.length >= this.limit) this.makeRoom(subject)
      this.hasBlankNodes = true
    } else if (subject.value === this.subject?.value && this.pending.length < RUN_STATEMENTS) {
      statement.subject = this.subject
    } else {
      if (this.subject !== undefined) this.endRun()
      this.subject = subject
    }
    if (statement.object.termType === 'BlankNode' || statement.graph.termType === 'BlankNode') this.hasBlankNodes = true
    this.pending.push(statement)
  }

  /** The records that have been finished since the last call. */
  take(): DcRecord[] {
    const { finished } = this
    this.finished = []
    return finished
  }

  /** All the records that have not been taken. */
  end(): DcRecord[] {
    this.release(() => false)
    return this.take()
  }

  /** Ends the current subject's record. Trailing blank nodes that it does not reach are kept for the next one. */
  private endRun(): void {
    const { pending } = this
    if (this.hasBlankNodes) {
      const last = pending.findLastIndex(({ subject }) => subject === this.subject)
      return this.release((members) => members[0]! > last)
    }
    this.finished.push(toRecord(pending, pending[0]!, false))
    this.pending = []
  }

  private makeRoom(next: BlankNode): void {
    const { length } = this.pending
    const mayGoOn = length < RUN_STATEMENTS || this.isAnonymous(next)
    this.release((members) => mayGoOn && members.at(-1)! >= length / 2)
    // Doubling the limit keeps the work linear when nothing can be released, as in one long RDF list.
    this.limit = Math.max(WAITING_STATEMENTS, 2 * this.pending.length)
  }

  /** Finishes the pending groups, apart from those that are to wait. */
  private release(waits: (members: Group['members']) => boolean): void {
    const { pending } = this
    const kept: number[] = []
    for (const group of divide(pending)) {
      if (waits(group.members)) for (const member of group.members) kept.push(member)
      else this.finish(group)
    }
    this.pending = kept.sort((a, b) => a - b).map((index) => pending[index]!)
    this.hasBlankNodes = kept.length > 0
    if (!this.pending.some(({ subject }) => subject === this.subject)) this.subject = undefined
  }

  private finish({ first, members }: Group): void {
    const statements = members.map((index) => this.pending[index]!)
    const shares = statements.some(
      ({ subject, object, graph }) =>
        graph.termType === 'BlankNode' ||
        (subject.termType === 'BlankNode' && !this.isAnonymous(subject)) ||
        (object.termType === 'BlankNode' && !this.isAnonymous(object)),
    )
    this.finished.push(toRecord(statements, this.pending[first]!, shares))
  }
}

function toRecord(statements: Statement[], { subject, origin, line }: Statement, sharesBlankNodes: boolean): DcRecord {
  return {
    subject,
    statements,
    place: line > 0 ? { file: origin.file, line } : { file: origin.file },
    sharesBlankNodes,
  }
}
