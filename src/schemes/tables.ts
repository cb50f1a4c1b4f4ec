/** The rows under the header of one of dckit's own tables, whose cells are never quoted. */
export function readTable(file: () => string, delimiter: string): string[][] {
  const [, ...lines] = file().split(/\r?\n/)
  return lines.filter((line) => line !== '').map((line) => line.split(delimiter))
}

/** Inverts a table of values and their alternative spellings into a map from spelling to value. */
export function bySpelling(table: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  const entries = Object.entries(table)
  return new Map(entries.flatMap(([value, spellings]) => spellings.split(' ').map((spelling) => [spelling, value])))
}
