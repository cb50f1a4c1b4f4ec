import type { Term } from '../../model/terms.js'
import { parseDoi } from '../../schemes/doi.js'
import { parseHandle } from '../../schemes/handle.js'
import { parseIsbn } from '../../schemes/isbn.js'
import { saysMoreThanName } from '../../schemes/uri.js'

// Records are named here as `termText` names them: by their IRI, or by `_:` and their label.

/** What the first pass learns about a record. It is plain data. */
export interface RecordFacts {
  readonly subject: string
  /** The `keyOf` its subject, and of its other identifiers. */
  readonly key: string
  readonly aliases: readonly string[]
  /** The keys of values that may name another record, with the reciprocal of their property if it has one. */
  readonly relations: { key: string; inverse?: string }[]
  /** What to call the record if it has no IRI. */
  readonly name?: string
}

/** A relation that another record states, seen from its target. */
export interface Reciprocal {
  readonly property: string
  readonly source: string
  readonly sourceName: string | undefined
}

/** How the records of the input name each other. It is plain data, and holds only records that are linked. */
export interface Links {
  /** The record that each key identifies, if it is unique. */
  readonly targets: Map<string, string>
  /** The relations that point to each record. */
  readonly reciprocals: Map<string, Reciprocal[]>
  /** The records at either end of a link that has a blank node at one end. */
  readonly sharing: Set<string>
  /** The keys of the DOIs and Handles that more than one record has. */
  readonly ambiguous: Set<string>
}

interface Relation extends Omit<Reciprocal, 'property'> {
  readonly key: string
  readonly inverse: string | undefined
}

const AMBIGUOUS = null

type Names = Map<string, string | typeof AMBIGUOUS>

/** Collects the names and relations of all records, and then matches them. */
export class RecordIndex {
  private readonly subjects: Names = new Map()
  private readonly aliases: Names = new Map()
  private readonly relations: Relation[] = []

  add({ subject: source, key: ownKey, aliases, relations, name: sourceName }: RecordFacts): void {
    claim(this.subjects, ownKey, source)
    for (const key of aliases) claim(this.aliases, key, source)
    for (const { key, inverse } of relations) this.relations.push({ source, sourceName, inverse, key })
  }

  /** A match on a subject beats a match on an identifier. */
  links(): Links {
    const links: Links = { targets: new Map(), reciprocals: new Map(), sharing: new Set(), ambiguous: new Set() }
    const { targets, reciprocals, sharing, ambiguous } = links
    for (const [key, holder] of this.aliases) {
      const shared = holder === AMBIGUOUS || (this.subjects.has(key) && this.subjects.get(key) !== holder)
      if (shared && /^(?:doi|handle)\0/.test(key)) ambiguous.add(key)
    }
    for (const { source, sourceName, inverse, key } of this.relations) {
      const target = (this.subjects.has(key) ? this.subjects : this.aliases).get(key) ?? undefined
      if (target === undefined || target === source) continue
      targets.set(key, target)
      if (source.startsWith('_:') || target.startsWith('_:')) sharing.add(source).add(target)
      if (inverse === undefined) continue
      if (!reciprocals.has(target)) reciprocals.set(target, [])
      reciprocals.get(target)!.push({ property: inverse, source, sourceName })
    }
    return links
  }
}

function claim(names: Names, key: string, subject: string): void {
  const holder = names.get(key)
  if (holder === undefined) names.set(key, subject)
  else if (holder !== subject) names.set(key, AMBIGUOUS)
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
