import type { DcRecord } from './record.js'
import type { Statement } from './statement.js'

/** Collects the declarations attached to records, so that the output states each once, after the records. */
export class Declarations {
  private readonly statements = new Map<string, Statement>()

  add({ declarations = [] }: DcRecord): void {
    for (const one of declarations) this.statements.set(`${one.subject.value} ${one.object.value}`, one)
  }

  records(): DcRecord[] {
    return Array.from(this.statements.values(), (one) => {
      return { subject: one.subject, statements: [one], place: one.place, auxiliary: true }
    })
  }
}
