import { blankNode, type NamedNode, namedNode, type Resource, type Term } from '../../model/terms.js'
import { parseDoi } from '../../schemes/doi.js'
import { parseHandle } from '../../schemes/handle.js'
import { parseIsbn } from '../../schemes/isbn.js'
import { saysMoreThanName } from '../../schemes/uri.js'
import { detach } from '../../support/detach.js'

/** What the first pass learns about a record. */
export interface RecordFacts {
  readonly subject: Resource
  readonly identifiers: readonly Term[]
  /** Values that may name another record, with the reciprocal of their property if it has one. */
  readonly relations: readonly { value: Term; inverse: NamedNode | undefined }[]
  /** What to call the record if it has no IRI. */
  readonly name: string | undefined
}

/** A relation that another record states, seen from its target. */
export interface Reciprocal {
  readonly property: NamedNode
  readonly source: Resource
  readonly sourceName: string | undefined
}

interface Relation extends Omit<Reciprocal, 'property'> {
  readonly key: string
  readonly inverse: NamedNode | undefined
}

interface Links {
  readonly reciprocals: Map<string, Reciprocal[]>
  /** The records at either end of a link that has a blank node at one end. */
  readonly sharing: Set<string>
}

const AMBIGUOUS = null

type Names = Map<string, Resource | typeof AMBIGUOUS>

/** Finds the records of the input by any of their names, and the relations that point to each. */
export class RecordIndex {
  private readonly subjects: Names = new Map()
  private readonly aliases: Names = new Map()
  private readonly relations: Relation[] = []
  private links: Links | undefined

  add({ subject, identifiers, relations, name }: RecordFacts): void {
    const isBlank = subject.termType === 'BlankNode'
    const source = (isBlank ? blankNode : namedNode)(detach(subject.value))
    const ownKey = keyOf(source)
    claim(this.subjects, ownKey, source)
    for (const key of identifiers.map(keyOf)) if (key !== ownKey) claim(this.aliases, detach(key), source)
    const sourceName = isBlank && name !== undefined ? detach(name) : undefined
    for (const { value, inverse } of relations) {
      this.relations.push({ source, sourceName, inverse, key: detach(keyOf(value)) })
    }
    this.links = undefined
  }

  /** The record that a value identifies, if unique. A match on a subject beats a match on an identifier. */
  find(value: Term): Resource | undefined {
    return this.byKey(keyOf(value))
  }

  reciprocalsOf(subject: Resource): readonly Reciprocal[] {
    return (this.links ??= this.resolve()).reciprocals.get(subject.value) ?? []
  }

  /** Whether linking makes a record and another mention the same blank node. */
  sharesBlankNodes(subject: Resource): boolean {
    return (this.links ??= this.resolve()).sharing.has(subject.value)
  }

  private byKey(key: string): Resource | undefined {
    return (this.subjects.has(key) ? this.subjects : this.aliases).get(key) ?? undefined
  }

  private resolve(): Links {
    const { reciprocals, sharing }: Links = { reciprocals: new Map(), sharing: new Set() }
    for (const { source, sourceName, inverse, key } of this.relations) {
      const target = this.byKey(key)
      if (target === undefined || target.equals(source)) continue
      if (source.termType === 'BlankNode' || target.termType === 'BlankNode')
        sharing.add(source.value).add(target.value)
      if (inverse === undefined) continue
      if (!reciprocals.has(target.value)) reciprocals.set(target.value, [])
      reciprocals.get(target.value)!.push({ property: inverse, source, sourceName })
    }
    return { reciprocals, sharing }
  }
}

function claim(names: Names, key: string, subject: Resource): void {
  const holder = names.get(key)
  if (holder === undefined) names.set(key, subject)
  else if (!subject.equals(holder)) names.set(key, AMBIGUOUS)
}

/** A normalised key, equal for different spellings of one identifier. */
export function keyOf({ termType, value }: Term): string {
  if (termType === 'BlankNode') return `blank\0${value}`
  if (saysMoreThanName(value)) return withHttp(value)
  const doi = parseDoi(value)
  if (doi !== undefined) return `doi\0${doi.toLowerCase()}`
  const handle = parseHandle(value)
  if (handle !== undefined) return `handle\0${handle}`
  const isbn = /isbn|^97[89]/i.test(value) ? parseIsbn(value) : undefined
  return isbn === undefined ? withHttp(value) : `isbn\0${isbn}`
}

const withHttp = (address: string): string => address.replace(/^https:/, 'http:')
