import { columnIndex } from './reference.js'
import { readRelationships, type Sheet, type Workbook } from './workbook.js'
import { parsePart, relationshipId } from './xml.js'

/** A link that is copied down a column is stored once, for the whole range. */
interface Link {
  readonly target: string
  readonly rows: readonly [first: number, last: number]
  readonly columns: readonly [first: number, last: number]
}

/** The hyperlinks of a sheet. They are listed after the cells, so a sheet that has any is parsed twice. */
export class Links {
  private current: Link[] = []

  /** @param ahead the links not yet reached, bottom row first */
  private constructor(private readonly ahead: Link[]) {}

  static async read({ archive }: Workbook, { part }: Sheet): Promise<Links> {
    const links: Link[] = []
    const related = await readRelationships(archive, part)
    if (![...related.values()].some(({ kind }) => kind === 'hyperlink')) return new Links(links)
    await parsePart(archive, part, {
      open(name, attributes) {
        const address = name === 'hyperlink' ? related.get(relationshipId(attributes))?.target : undefined
        if (address === undefined) return
        const [first = '', last = first] = attributes.ref?.split(':') ?? []
        const target = attributes.location ? `${address}#${attributes.location}` : address
        links.push({
          target,
          rows: [rowNumber(first), rowNumber(last)],
          columns: [columnIndex(first), columnIndex(last)],
        })
      },
    })
    return new Links(links.sort((a, b) => b.rows[0] - a.rows[0]))
  }

  /** The targets in a row, by column. Rows have to be asked for in order. */
  inRow(row: number, cells: readonly string[]): [column: number, target: string][] {
    while ((this.ahead.at(-1)?.rows[0] ?? Infinity) <= row) this.current.push(this.ahead.pop()!)
    this.current = this.current.filter(({ rows }) => rows[1] >= row)
    return this.current.flatMap(({ target, rows, columns: [first, last] }) => {
      const found: [number, string][] = row === rows[0] || cells[first] ? [[first, target]] : []
      for (let column = first + 1; column <= last && column < cells.length; column++) {
        if (cells[column] !== '') found.push([column, target])
      }
      return found
    })
  }
}

const rowNumber = (reference: string): number => Number(/\d+/.exec(reference)?.[0] ?? 0)
