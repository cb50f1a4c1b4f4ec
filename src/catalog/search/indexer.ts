import { DckitError } from '../../model/error.js'
import type { Place } from '../../model/place.js'
import type { OaiHeader } from '../../model/record.js'
import type { Database } from '../../storage/database.js'
import { Dictionary } from '../../storage/dictionary.js'
import { TEXT_BANKS, TEXT_COLUMNS } from '../../storage/schema.js'
import { detach } from '../../support/detach.js'
import { memoize } from '../../support/memo.js'
import { TOO_MANY_PROPERTIES } from '../messages.js'
import { membersOf, type Row, type Summary } from '../rows.js'
import { inheritedSets, nameOfSet, setOfValue } from '../sets.js'
import type { IndexEntry } from './index-entry.js'
import { TextIndexWriter } from './text-index.js'

const MOST_PROPERTIES = TEXT_BANKS * TEXT_COLUMNS - 1

interface FacetValue {
  number: string
  /** The setSpec for the records with this facet value. */
  set: string | undefined
}

/** Writes the full-text index, and registers new facet values and sets. */
export class Indexer {
  private readonly text: TextIndexWriter
  private readonly facets: Dictionary
  private readonly namedSets = new Set<string>()
  private readonly facetValue = memoize((text) => this.storeFacetValue(text))

  constructor(private readonly database: Database) {
    this.text = new TextIndexWriter(database)
    this.facets = new Dictionary(database, 'facets')
  }

  add(id: number, entry: IndexEntry, place: Place): Summary {
    const { title, properties, triples, publicTriples } = entry
    if (properties.some((number) => number > MOST_PROPERTIES)) {
      throw new DckitError(TOO_MANY_PROPERTIES, { limit: MOST_PROPERTIES }, place)
    }
    this.text.add(id, properties, entry.texts)
    const values = linesOf(entry.facets).map((text) => this.facetValue(text)!)
    const sets = values.map(({ set }) => set).filter((set) => set !== undefined)
    for (const spec of linesOf(entry.sets)) sets.push(this.named(spec))
    const facets = listOf(values.map(({ number }) => number))
    return { title, sets: listOf(sets), facets, properties: properties.join(' '), triples, publicTriples }
  }

  setsOfDeletion({ sets }: OaiHeader): string {
    return listOf(inheritedSets(sets).map((spec) => this.named(spec)))
  }

  remove({ id, properties }: Row): void {
    this.text.remove(id, membersOf(properties).map(Number))
  }

  flush(): void {
    this.text.flush()
  }

  private storeFacetValue(text: string): FacetValue {
    const [facet] = text.split(' ', 1) as [string]
    const set = facet === 'type' || facet === 'collection' ? setOfValue(facet, text.slice(facet.length + 1)) : undefined
    return { number: String(this.facets.number(text)), set: set && this.named(set.spec, set.name) }
  }

  private named(spec: string, name?: string): string {
    if (this.namedSets.has(spec)) return spec
    this.database.run('INSERT OR IGNORE INTO sets VALUES (?, ?)', spec, name ?? nameOfSet(spec))
    this.namedSets.add(detach(spec))
    return spec
  }
}

const linesOf = (list: string): string[] => (list === '' ? [] : list.split('\n'))

const listOf = (members: readonly string[]): string => [...new Set(members)].join(' ')
