import type { Database } from '../../storage/database.js'
import { TEXT_BANKS, TEXT_COLUMNS, textColumn } from '../../storage/schema.js'
import { queryWords } from './search-text.js'

/** Changes are buffered up to this size: FTS5 flushes a segment whenever another kind of SQL statement intervenes. */
const CHARACTERS_HELD = 2_000_000

const MATCHES = `SELECT json_group_array(id) FROM (
  SELECT rowid / ${TEXT_BANKS} AS id FROM words WHERE words MATCH ? AND rowid % ${TEXT_BANKS} = ? LIMIT ?)`

const bankOf = (property: number): number => Math.floor(property / TEXT_COLUMNS)

interface Addition {
  record: number
  properties: readonly number[]
  texts: string
}

/** Adds and removes full-text index entries. It is fast only if records come in id order. */
export class TextIndexWriter {
  private removed: number[] = []
  private added: Addition[] = []
  private held = 0
  private readonly inserts: string[] = []

  constructor(private readonly database: Database) {}

  /** @param texts a line of searchable text for each of the numbered properties */
  add(record: number, properties: readonly number[], texts: string): void {
    this.added.push({ record, properties, texts })
    if ((this.held += texts.length) > CHARACTERS_HELD) this.flush()
  }

  remove(record: number, properties: readonly number[]): void {
    for (const bank of new Set(properties.map(bankOf))) this.removed.push(record * TEXT_BANKS + bank)
  }

  flush(): void {
    for (const rowid of this.removed) this.database.run('DELETE FROM words WHERE rowid = CAST(? AS INTEGER)', rowid)
    for (const addition of this.added) this.insert(addition)
    this.removed = []
    this.added = []
    this.held = 0
  }

  private insert({ record, properties, texts }: Addition): void {
    const lines = texts.split('\n')
    const banks: (string | null)[][] = []
    properties.forEach((property, index) => {
      const [bank, column] = [(banks[bankOf(property)] ??= []), property % TEXT_COLUMNS]
      while (bank.length < column) bank.push(null)
      bank[column] = lines[index]!
    })
    banks.forEach((bank, number) => {
      this.database.run((this.inserts[bank.length] ??= insertOf(bank.length)), record * TEXT_BANKS + number, ...bank)
    })
  }
}

function insertOf(width: number): string {
  const columns = Array.from({ length: width }, (_, index) => textColumn(index))
  return `INSERT INTO words (rowid, ${columns.join(', ')}) VALUES (?${', ?'.repeat(width)})`
}

export interface TextQuery {
  text: string
  /** The ids of the properties to search. */
  properties: readonly number[]
  /** Whether `properties` lists every property in the catalogue. */
  everywhere: boolean
  /** The search may stop after this many records, but may return more. */
  enough?: number
  occurs(word: string): boolean | undefined
}

export function hasWord(database: Database, word: string): boolean {
  return database.value('SELECT 1 FROM words WHERE words MATCH ? LIMIT 1', `"${word}"`) !== undefined
}

/** The ids, in order, of the records that have every word of a text. */
export function matchingRecords(
  database: Database,
  { text, properties, everywhere, enough, occurs }: TextQuery,
): number[] {
  const words = queryWords(text, occurs)
  const banks = [...new Set(properties.map(bankOf))]
  if (words.length === 0 || banks.length === 0) return []

  const inBank = (bank: number, expression: string, limit = -1): number[] => {
    const columns = properties.filter((property) => bankOf(property) === bank).map((p) => textColumn(p % TEXT_COLUMNS))
    const list = database.value<string>(
      MATCHES,
      everywhere ? expression : `{${columns.join(' ')}}: (${expression})`,
      bank,
      limit,
    )
    return JSON.parse(list!) as number[]
  }
  if (banks.length === 1) return inBank(banks[0]!, words.join(' AND '), enough)

  // A record spans several index rows and its words may be in different ones, so search word by word and intersect.
  const perWord = words.map((word) => new Set(banks.flatMap((bank) => inBank(bank, word))))
  return [...perWord[0]!].filter((id) => perWord.every((ids) => ids.has(id))).sort((a, b) => a - b)
}
