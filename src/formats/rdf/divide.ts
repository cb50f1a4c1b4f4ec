import type { Statement } from '../../model/statement.js'

/** A subject and the blank nodes reachable from it, as indexes into a list of statements. */
export interface Group {
  /** The first statement about the subject itself. */
  readonly first: number
  /** All the group's statements, in order. */
  readonly members: readonly number[]
}

/** Groups statements by subject, in order. A blank node that several subjects mention goes to an IRI subject first. */
export function divide(statements: readonly Statement[]): Group[] {
  const named = new Map<string, number[]>()
  const unclaimed = new Map<string, number[]>()
  const mentioned = new Set<string>()
  statements.forEach(({ subject, object }, index) => {
    const subjects = subject.termType === 'NamedNode' ? named : unclaimed
    if (subjects.get(subject.value)?.push(index) === undefined) subjects.set(subject.value, [index])
    if (object.termType === 'BlankNode') mentioned.add(object.value)
  })

  const groups: Group[] = []
  const claim = (members: number[]): void => {
    const first = members[0]!
    // The loop also visits the members that it adds.
    for (const index of members) {
      const { object } = statements[index]!
      if (object.termType !== 'BlankNode') continue
      for (const member of unclaimed.get(object.value) ?? []) members.push(member)
      unclaimed.delete(object.value)
    }
    groups.push({ first, members: members.sort((a, b) => a - b) })
  }
  for (const members of named.values()) claim(members)
  for (const [label, members] of unclaimed) if (!mentioned.has(label) && unclaimed.delete(label)) claim(members)
  // What remains are blank node cycles that no subject reaches.
  for (const [label, members] of unclaimed) if (unclaimed.delete(label)) claim(members)
  return groups.sort((a, b) => a.first - b.first)
}
