import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'

/**
 * A record includes every blank node that it reaches, but a graph is divided so that a shared node stands only in the
 * first record that reaches it. This gives its description to the later ones that need it. Show it records in order.
 */
export class SharedNodes {
  /** By label, the descriptions that a later record may need. */
  private readonly spare = new Map<string, Statement[]>()

  /** @param apart whether each record has to stand alone; otherwise the kept records state each description once */
  constructor(private readonly apart: boolean) {}

  drop(record: DcRecord): void {
    if (record.sharesBlankNodes) this.putAside(record)
  }

  keep(record: DcRecord): DcRecord {
    if (!record.sharesBlankNodes) return record
    const statements = [...record.statements]
    const described = new Set(statements.map(({ subject }) => subject.value))
    // The loop also visits the statements that it appends.
    for (const { object } of statements) {
      if (object.termType !== 'BlankNode' || described.has(object.value)) continue
      described.add(object.value)
      for (const statement of this.spare.get(object.value) ?? []) statements.push(statement)
      if (!this.apart) this.spare.delete(object.value)
    }
    if (this.apart) this.putAside(record)
    return { ...record, statements }
  }

  private putAside({ subject: root, statements }: DcRecord): void {
    const descriptions = new Map<string, Statement[]>()
    for (const statement of statements) {
      const { subject } = statement
      if (subject.termType !== 'BlankNode' || subject.equals(root)) continue
      if (descriptions.get(subject.value)?.push(statement) === undefined) descriptions.set(subject.value, [statement])
    }
    for (const [label, description] of descriptions) this.spare.set(label, description)
  }
}
