import assert from 'node:assert/strict'
import { parse } from 'csv-parse/sync'

// A model of DSpace's batch edit, written from the rules of its DSpaceCSV and MetadataImport classes.

/** The values of each item, by id and then by header. */
export type Repository = Map<string, Map<string, string[]>>

const AUTHORITY_CONTROLLED = /^dc\.contributor\./
const valuesIn = (cell: string): string[] =>
  cell.split('||').flatMap((value) => value.trim().replaceAll('\r', '') || [])

/** What a repository holds, given its whole export. */
export function repositoryOf(exported: string): Repository {
  const [headers, ...rows]: string[][] = parse(exported)
  return new Map(
    rows.map(([id, ...cells]) => {
      const fields = cells.map((cell, index): [string, string[]] => [headers![index + 1]!, valuesIn(cell)])
      return [id!, new Map(fields.filter(([, values]) => values.length > 0))]
    }),
  )
}

/** The repository after an import. New items get the ids `new 1`, `new 2` and so on. */
export function imported(file: string, before: Repository = new Map()): Repository {
  const headers = file.slice(0, file.indexOf('\n')).split(',')
  assert.equal(headers[0], 'id')
  assert.equal(new Set(headers).size, headers.length, 'a header is repeated')
  for (const header of headers.slice(1)) {
    assert.match(header, /^(?:collection|action|rowName|\w+\.\w+(?:\.\w+)?(?:\[[^*]*\])?)$/)
  }
  const after = structuredClone(before)
  let added = 0
  for (const [id, ...cells] of parse(file, { from: 2 }) as string[][]) {
    const item = id === '+' ? new Map<string, string[]>() : after.get(id!)
    assert.ok(item, `unknown item ${id}`)
    after.set(id === '+' ? `new ${++added}` : id!, item)
    for (const [index, cell] of cells.entries()) {
      const header = headers[index + 1]!
      const values = valuesIn(cell).map((value) => (AUTHORITY_CONTROLLED.test(header) ? value : value.split('::')[0]!))
      if (values.length > 0) item.set(header, values)
      else item.delete(header)
    }
    assert.ok(item.has('collection'), 'an item has no collection')
  }
  return after
}
