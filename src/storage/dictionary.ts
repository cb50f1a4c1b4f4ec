import type { Database } from './database.js'

/** Assigns permanent ids, from 1, to the strings of one table. */
export class Dictionary {
  private readonly select: string

  constructor(
    private readonly database: Database,
    private readonly table: 'forms' | 'facets' | 'properties' | 'sources',
  ) {
    this.select = `SELECT id FROM ${table} WHERE value = ?`
  }

  find(text: string): number | undefined {
    return this.database.value(this.select, text)
  }

  /** The id of a string, which is inserted if it is new. */
  number(text: string): number {
    return this.find(text) ?? this.database.insert(`INSERT INTO ${this.table} (value) VALUES (?)`, text)
  }

  text(id: number): string {
    return this.database.value(`SELECT value FROM ${this.table} WHERE id = ?`, id)!
  }
}
