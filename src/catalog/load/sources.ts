import { resolve } from 'node:path'
import type { Database } from '../../storage/database.js'
import { Dictionary } from '../../storage/dictionary.js'
import { memoize } from '../../support/memo.js'

/** A file, or an OAI-PMH repository. Local numbers and OAI identifiers are unique only within one. */
export interface Source {
  readonly id: number
  /** A repository's address, or a file's absolute path. */
  readonly name: string
}

const REPOSITORY = 'repository '

/** The sources of a catalogue, and what one load learns about their former names. */
export class Sources {
  private readonly dictionary: Dictionary
  private readonly files = memoize((file) => this.findFile(resolve(file)))
  private readonly repositories = memoize((name) => ({ id: this.dictionary.number(REPOSITORY + name), name }))
  /** For each source, how many records of each other source it has repeated in this load. */
  private readonly repeats = new Map<number, Map<number, number>>()
  private readonly sizes = new Map<number, number>()
  private readonly formerNames = new Map<number, Source[]>()
  private readonly rivals = new Set<string>()

  constructor(private readonly database: Database) {
    this.dictionary = new Dictionary(database, 'sources')
  }

  ofFile(file: string): Source {
    return this.files(file)!
  }

  /** Undefined for a saved response that does not say where it came from. */
  ofRepository(name: string | undefined): Source | undefined {
    return name === undefined ? undefined : this.repositories(name)
  }

  nameOf(id: number): string {
    return this.dictionary.text(id).replace(REPOSITORY, '')
  }

  /** Notes that a source has brought a record that another one brought before. Call it before the row is updated. */
  noteRepeat(source: Source | undefined, earlier: number | null): void {
    if (source === undefined || earlier === null || earlier === source.id) return
    if (!this.sizes.has(earlier)) {
      const sql = 'SELECT count(*) FROM records WHERE source = ? AND NOT deleted'
      this.sizes.set(earlier, this.database.value(sql, earlier)!)
    }
    const counts = this.repeats.get(source.id) ?? this.repeats.set(source.id, new Map()).get(source.id)!
    counts.set(earlier, 1 + (counts.get(earlier) ?? 0))
  }

  /** The ids of the sources whose records this one has repeated. */
  repeatedBy(source: Source): number[] {
    return [...(this.repeats.get(source.id)?.keys() ?? [])]
  }

  /** Notes that two repositories use one OAI identifier for different items, and so are not the same. */
  noteClash(source: Source, other: number): void {
    this.rivals.add(`${source.id} ${other}`)
  }

  /**
   * A source and those that it continues: a file that was renamed or exported, or a repository that has moved. It
   * continues another if it has repeated at least half of its records. Ask only when all the input has been read.
   */
  withFormerNames(source: Source): Source[] {
    let names = this.formerNames.get(source.id)
    if (names !== undefined) return names
    const former = [...(this.repeats.get(source.id) ?? [])]
      .filter(([id, count]) => count * 2 >= this.sizes.get(id)! && !this.rivals.has(`${source.id} ${id}`))
      .map(([id]) => ({ id, name: this.nameOf(id) }))
    this.formerNames.set(source.id, (names = [source, ...former]))
    return names
  }

  /** A catalogue of version 1 knew a file by the path that was typed. The first absolute path to end so inherits it. */
  private findFile(name: string): Source {
    const { dictionary, database } = this
    const id = dictionary.number(name)
    for (const { index } of name.matchAll(/[\\/]/g)) {
      const typed = dictionary.find(name.slice(index + 1))
      if (typed === undefined) continue
      database.run('UPDATE records SET source = ? WHERE source = ?', id, typed)
      database.run('DELETE FROM sources WHERE id = ?', typed)
    }
    return { id, name }
  }
}
