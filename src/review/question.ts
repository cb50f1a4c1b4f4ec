import { localTermName, shortName } from '../model/namespaces.js'
import { describePlace } from '../model/place.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { detach } from '../support/detach.js'
import { abbreviate } from '../support/message.js'
import type { DecisionRow } from '../transforms/decide/row.js'
import { isAbout, textOf } from '../transforms/decide/values.js'
import type { Hierarchy } from '../vocabulary/hierarchy.js'
import type { Roles } from '../transforms/values/roles.js'

/** A row that has just been drafted. */
export type Question = DecisionRow & Required<Pick<DecisionRow, 'severity' | 'records' | 'why'>>

/** One value of a record. */
export interface Value {
  readonly statement: Statement
  readonly property: string
  /** The name of the element that its property refines. */
  readonly element: string | undefined
  readonly text: string
  readonly language: string
}

/** A record, in the form that drafting reads. */
export class Seen {
  readonly values: Value[] = []
  private described: string | undefined

  constructor(
    readonly record: DcRecord,
    readonly hierarchy: Hierarchy,
    roles: Roles,
  ) {
    for (const statement of record.statements) {
      const term = isAbout(statement, record) ? textOf(statement, record) : undefined
      if (term === undefined) continue
      const property = statement.predicate.value
      const language = term.termType === 'Literal' ? term.language : ''
      this.values.push({ statement, property, element: roles.of(property).element, text: term.value, language })
    }
  }

  first(element: string): Value | undefined {
    return this.values.find((value) => value.element === element)
  }

  /** Its title and place. */
  get example(): string {
    if (this.described !== undefined) return this.described
    const title = this.first('title')?.text
    const { place } = this.record
    const where = describePlace({ ...place, file: place.file.replace(/^.*[/\\]/, ''), column: undefined })
    return (this.described = detach(title === undefined ? where : `${abbreviate(title, 70)} (${where})`))
  }
}

/** Drafts the rows of one kind, from every record in turn. */
export interface Drafter {
  see(seen: Seen): void
  questions(): Question[]
}

/** A property as a header that is read back as the same. */
export function fieldFor(property: string): string {
  const local = localTermName(property)
  if (local !== undefined) return `local:${local}`
  return /^dc(?:terms)?:/.test(shortName(property)) ? shortName(property) : `<${property}>`
}
