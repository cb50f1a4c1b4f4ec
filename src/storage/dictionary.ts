import type { Database } from './database.js'

/** Numbers the texts of one table, from 1. A number keeps its text for ever. */
export class Dictionary {
  private readonly select: string

  constructor(
    private readonly database: Database,
    private readonly table: 'forms' | 'facets' | 'properties',
  ) {
    this.select = `SELECT id FROM ${table} WHERE value = ?`
  }

  find(text: string): number | undefined {
    return this.database.value(this.select, text)
  }

  /** The number of a text, which is added if it is new. */
  number(text: string): number {
    return this.find(text) ?? this.database.insert(`INSERT INTO ${this.table} (value) VALUES (?)`, text)
  }

  text(id: number): string {
    return this.database.value(`SELECT value FROM ${this.table} WHERE id = ?`, id)!
  }
}
