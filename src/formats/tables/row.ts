/** One row of a CSV file or a sheet. */
export interface Row {
  /** The line of the file on which it starts. */
  readonly line: number
  /** Its number in a spreadsheet program. */
  readonly row: number
  readonly cells: string[]
  /** Set when a cell holds a line break, so that the cells after it start on later lines. */
  readonly multiline?: boolean
  /** The targets of a workbook's hyperlinks, by the index of their cell. */
  readonly links?: ReadonlyMap<number, string>
}

/** How many rows are looked at to find a header. */
export const SAMPLE_ROWS = 40

export const isFilled = (cell: string | undefined): cell is string => cell !== undefined && cell.trim() !== ''

export const isBlank = (row: Row): boolean => !row.cells.some(isFilled)

/** The line on which each cell starts. */
export function cellLines({ line, cells }: Row): number[] {
  let next = line
  return cells.map((cell) => {
    const start = next
    for (let at = cell.indexOf('\n'); at !== -1; at = cell.indexOf('\n', at + 1)) next++
    return start
  })
}
