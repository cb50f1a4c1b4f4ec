import { DckitError } from '../../model/error.js'
import { packageFile } from '../../platform/package-files.js'
import { resolveName } from '../../vocabulary/names.js'
import { CROSSWALK_FILE, type CrosswalkRow, toRow } from './crosswalk.js'
import { FORMATTERS } from './formatters.js'
import { BAD_CROSSWALK_CELL, BAD_CROSSWALK_HEADER, CELL_HINTS } from './messages.js'
import { compileRow } from './rules.js'

const COLUMNS = Object.keys(toRow([]))

/** A user's crosswalk, if there is one. A mistake in it stops the run, because it would change every record. */
export async function loadCrosswalk(file: string | undefined): Promise<CrosswalkRow[] | undefined> {
  if (file === undefined) return undefined
  const [{ fileSource }, { readRows }] = await Promise.all([import('../file-source.js'), import('../plain-table.js')])
  const [header, ...lines] = (await readRows(await fileSource(file))).filter(({ cells }) => !/^\s*#/.test(cells[0]!))
  const names = header?.cells.map((cell) => cell.trim().toLowerCase()) ?? []
  if (!names.includes('field') || !names.includes('property')) {
    const params = { columns: COLUMNS.join(','), example: packageFile(CROSSWALK_FILE) }
    throw new DckitError(BAD_CROSSWALK_HEADER, params, { file, line: header?.line })
  }
  return lines.map(({ line, cells }) => {
    const row = toRow(COLUMNS.map((name) => cells[names.indexOf(name)]?.trim()))
    const rules = compileRow(row)
    const known = /^(?:drop$|local:.)/.test(row.property) || resolveName(row.property).kind !== 'unknown'
    if (Array.isArray(rules) && known) return row
    const column = Array.isArray(rules) ? 'property' : rules.column
    const hint = column === 'form' ? [...FORMATTERS.keys(), 'is VALUE'].join(', ') : CELL_HINTS[column]
    throw new DckitError(BAD_CROSSWALK_CELL, { column, cell: row[column], hint }, { file, line })
  })
}
