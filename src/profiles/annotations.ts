import { DCKIT, RDF, SH } from '../model/namespaces.js'
import type { Statement } from '../model/statement.js'
import { type Literal, type Term, termKey } from '../model/terms.js'

/** Looks up what a shapes graph says besides its constraints: codes, messages and dckit's other annotations. */
export class Annotations {
  private readonly bySubject = new Map<string, Statement[]>()

  constructor(readonly statements: readonly Statement[]) {
    for (const statement of statements) {
      const key = termKey(statement.subject)
      const known = this.bySubject.get(key)
      if (known === undefined) this.bySubject.set(key, [statement])
      else known.push(statement)
    }
  }

  all(subject: Term, predicate: string): Term[] {
    const about = this.bySubject.get(termKey(subject)) ?? []
    return about.filter((statement) => statement.predicate.value === predicate).map(({ object }) => object)
  }

  one(subject: Term, predicate: string): Term | undefined {
    return this.all(subject, predicate)[0]
  }

  texts(subject: Term, predicate: string): Literal[] {
    return this.all(subject, predicate).filter((term) => term.termType === 'Literal')
  }

  having(predicate: string): Statement[] {
    return this.statements.filter((statement) => statement.predicate.value === predicate)
  }

  /** An annotation of the profile as a whole. The last one counts, so that a user's shapes can replace it. */
  setting(name: string): Term | undefined {
    return this.having(DCKIT + name).at(-1)?.object
  }

  isDeactivated(shape: Term): boolean {
    return this.all(shape, SH + 'deactivated').some(({ value }) => value === 'true')
  }

  list(head: Term | undefined): Term[] {
    const members: Term[] = []
    // The length limit stops a cyclic list: no valid list is longer than its graph.
    for (let node = head; node !== undefined && members.length < this.statements.length;) {
      members.push(...this.all(node, RDF + 'first'))
      node = this.one(node, RDF + 'first') && this.one(node, RDF + 'rest')
    }
    return members
  }

  /** The properties of a path that is one property or a choice of them. The usual spelling comes first. */
  properties(path: Term | undefined): string[] {
    if (path === undefined) return []
    const choices = path.termType === 'NamedNode' ? [path] : this.list(this.one(path, SH + 'alternativePath'))
    return choices.filter(({ termType }) => termType === 'NamedNode').map(({ value }) => value)
  }
}
