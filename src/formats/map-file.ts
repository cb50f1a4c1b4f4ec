import { DckitError } from '../model/error.js'
import { shortName } from '../model/namespaces.js'
import type { Place } from '../model/place.js'
import type { MapRule } from '../model/read-settings.js'
import { normalizeLanguageTag } from '../records/language-tag.js'
import { fold } from '../support/spelling.js'
import { nearestProperty } from '../vocabulary/names.js'
import type { Source } from './format.js'
import { isKnownName, parseHeader } from './tables/header.js'
import * as messages from './tables/map-messages.js'
import { isFilled } from './tables/row.js'
import { readRows } from './plain-table.js'

/** The columns of a map file in their default order, each with the header names that it accepts. */
const COLUMNS = {
  field: /^(?:field|column|header|from|source|name|campo?|columna|origen)$/,
  target: /^(?:target|term|property|to|maps? to|element|destino|desti|termino|terme|propiedad|propietat|elemento)$/,
  language: /^(?:language|lang|idioma|lengua|llengua)$/,
  scheme: /^(?:scheme|esquema)$/,
  separator: /^(?:separator|separador|split)$/,
}
const DROP = /^(?:drop|ignore|skip|descartar?|ignorar?|omitir|omet)$/i

type Cells = Record<keyof typeof COLUMNS, string | undefined>

/** Reads a `--map` file. A mistake in it stops the run, because it would change every record. */
export async function readMapFile(source: Source): Promise<MapRule[]> {
  const rows = (await readRows(source)).filter(({ cells }) => !/^\s*#\s/.test(cells[0]!))
  // A one-cell row is a title, and is skipped only if a header row follows it.
  const first = rows.findIndex(({ cells }) => cells.filter(isFilled).length > 1)
  const named = namedPositions(rows[first]?.cells ?? [])
  const rules = new Map<string, { rule: MapRule; line: number }>()
  for (const { line, cells } of named === undefined ? rows : rows.slice(first + 1)) {
    const place = { file: source.name, line }
    const values = Object.keys(COLUMNS).map((name, index) => [
      name,
      cells[named?.[index] ?? index]?.trim() || undefined,
    ])
    const rule = readRule(Object.fromEntries(values) as Cells, place)
    const earlier = rules.get(fold(rule.field))
    if (earlier !== undefined && JSON.stringify({ ...earlier.rule, field: rule.field }) !== JSON.stringify(rule)) {
      throw new DckitError(messages.REPEATED_MAP_FIELD, { field: rule.field, line: earlier.line }, place)
    }
    rules.set(fold(rule.field), { rule, line })
  }
  if (rules.size === 0) throw new DckitError(messages.EMPTY_MAP, {}, { file: source.name })
  return Array.from(rules.values(), ({ rule }) => rule)
}

/** The index of each column (-1 if missing), or undefined if the row is not a header. */
function namedPositions(cells: readonly string[]): number[] | undefined {
  const names = cells.map((cell) => fold(cell).trim())
  const positions = Object.values(COLUMNS).map((pattern) => names.findIndex((name) => pattern.test(name)))
  // `Name,language` is a valid rule, so a row counts as a header only if it names the target column.
  if (positions[1] === -1) return undefined
  if (positions[0] === -1) positions[0] = 0
  return positions[0] === positions[1] ? undefined : positions
}

/** One line of a map. */
export function readRule({ field, target, language, scheme, separator }: Partial<Cells>, place: Place): MapRule {
  if (field === undefined || (target ?? language ?? scheme ?? separator) === undefined) {
    throw new DckitError(messages.INCOMPLETE_MAP_ROW, {}, place)
  }
  if (DROP.test(target ?? '')) return { field, drop: true }
  const header = target === undefined ? undefined : parseHeader(target)
  const property = header?.name.replace(/(?<=^local:.*) /g, '_')
  if (property !== undefined) checkTarget(property, place)
  const rule = { field, property, language: language ?? header?.language, scheme: scheme ?? header?.scheme, separator }
  if (rule.language !== undefined && normalizeLanguageTag(rule.language) === undefined) {
    throw new DckitError(messages.BAD_MAP_LANGUAGE, { language: rule.language }, place)
  }
  return { ...Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined)), field }
}

function checkTarget(target: string, place: Place): void {
  if (/^local:./.test(target) || isKnownName(target)) return
  const near = nearestProperty(target)
  if (near === undefined) throw new DckitError(messages.UNKNOWN_MAP_TARGET, { target }, place)
  throw new DckitError(messages.MISSPELT_MAP_TARGET, { target, near: shortName(near) }, place)
}
