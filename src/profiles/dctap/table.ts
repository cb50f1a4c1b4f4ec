import { readdirSync } from '#platform/disk'
import { basename, dirname, join } from '#platform/path'
import { fileSource } from '../../formats/file-source.js'
import { readRows } from '../../formats/plain-table.js'
import { memorySource } from '../../formats/source.js'
import { DckitError } from '../../model/error.js'
import type { FatalProblem } from '../../model/problem.js'
import type { Params } from '../../support/message.js'
import { fold } from '../../support/spelling.js'
import { nameOf, type ProfileSource } from '../definition.js'
import { BAD_CHOICE } from './messages.js'
import { CHOICES, FLAG_WORDS, keyword } from './words.js'

const YES = ['true', 'yes', 'y', '1', 'x', 't', 'si', 's', 'verdadero', 'cert', 'vertader']
const NO = ['false', 'no', 'n', '0', 'f', 'falso', 'fals']

/** A row whose cells are found by their column's name. */
export class Row {
  constructor(
    readonly file: string,
    readonly line: number,
    private readonly columns: ReadonlyMap<string, number>,
    readonly header: { readonly line: number; readonly cells: readonly string[] },
    private readonly cells: readonly string[],
  ) {}

  text(column: string): string {
    return this.cells[this.columns.get(keyword(column)) ?? -1]?.trim() ?? ''
  }

  /** The positions of its filled cells that are in none of these columns. */
  filledOutside(columns: readonly string[]): number[] {
    const read = columns.map((column) => this.columns.get(keyword(column)))
    return this.cells.flatMap((cell, index) => (cell.trim() === '' || read.includes(index) ? [] : index))
  }

  flag(column: string): boolean | undefined {
    const text = this.text(column)
    if (text === '') return undefined
    const word = FLAG_WORDS[column]?.get(keyword(text)) ?? fold(text)
    if (YES.includes(word)) return true
    if (NO.includes(word)) return false
    throw this.error(column, BAD_CHOICE, { value: text, choices: 'TRUE, FALSE' })
  }

  /** The choice that a cell, or a word in it, names. */
  choice<Choice extends string>(column: string, choices: readonly Choice[], value = this.text(column)): Choice {
    const named = keyword(CHOICES.get(keyword(value)) ?? value)
    const chosen = choices.find((choice) => keyword(choice) === named)
    if (chosen === undefined) throw this.error(column, BAD_CHOICE, { value, choices: choices.join(', ') })
    return chosen
  }

  error(column: string, problem: FatalProblem, params: Params = {}): DckitError {
    const index = this.columns.get(keyword(column))
    const place = { file: this.file, line: this.line, column: index === undefined ? undefined : index + 1 }
    return new DckitError(problem, { column, ...params }, place)
  }
}

/**
 * The rows below the first one that has the required column; none, if no row has.
 * @param aliases other names of columns, as keywords
 */
export async function readTable(
  table: ProfileSource,
  required: string,
  aliases?: ReadonlyMap<string, string>,
): Promise<Row[]> {
  const file = nameOf(table)
  const rows = await readRows(typeof table === 'string' ? await fileSource(table) : memorySource(file, table.content))
  const alias = (header: string): string => keyword(aliases?.get(keyword(header)) ?? header)
  const rowWith = (key: typeof keyword): number =>
    rows.findIndex(({ cells }) => cells.some((cell) => key(cell) === keyword(required)))
  // Standard names come first, since a profile may have translated labels above or beside them.
  const start = [keyword, alias].map(rowWith).find((index) => index !== -1)
  if (start === undefined) return []
  const named = (key: typeof keyword) => rows[start]!.cells.map((cell, index) => [key(cell), index] as const)
  // Of two columns with one name, the first counts.
  const columns = new Map([...named(keyword), ...named(alias)].reverse())
  return rows
    .slice(start + 1)
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''))
    .map(({ line, cells }) => new Row(file, line, columns, rows[start]!, cells))
}

/** `namespaces.csv`, say, and then `books-namespaces.csv` if the profile's name starts with `books`. */
export function tablesBeside(profileFile: ProfileSource, kind: 'namespaces' | 'shapes'): string[] {
  if (typeof profileFile !== 'string') return []
  const [folder, profile] = [dirname(profileFile), basename(profileFile)]
  const pattern = new RegExp(`^(.*?)[-_. ]?${kind}[.](?:csv|tsv|xlsx)$`, 'i')
  const belongs = (name: string): boolean => {
    const stem = pattern.exec(name)?.[1]
    return stem !== undefined && name !== profile && profile.startsWith(stem)
  }
  const names = readdirSync(folder).filter(belongs)
  return names.sort((a, b) => a.length - b.length).map((name) => join(folder, name))
}

/**
 * Splits a list. DCTAP does not fix the separator, so the first one found is used, or else white space.
 * @param phrases whether an item may hold spaces without being quoted
 */
export function splitList(text: string, phrases: boolean): string[] {
  const outsideQuotes = text.replace(/(?<=^|[\s|;,])"[^"]*"/g, '')
  const separator =
    ['|', '\n', ';', ','].find((candidate) => outsideQuotes.includes(candidate)) ??
    (phrases && outsideQuotes === text ? '|' : '\\s')
  const items = text.match(new RegExp(`\\s*"[^"]*"\\s*?(?=[${separator}]|$)|[^${separator}]+`, 'g')) ?? []
  return items.map((item) => unquote(item.trim())).filter((item) => item !== '')
}

export const unquote = (text: string): string => text.replace(/^"([^"]*)"$/, '$1')

/**
 * Splits a list of names, which have no spaces. `or` is a separator only between spaces: it is also a language code.
 */
export function splitNames(text: string): string[] {
  return text.replace(/\sor\s/gi, ' ').match(/[^\s|;,]+/g) ?? []
}
