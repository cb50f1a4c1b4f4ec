import type { CrosswalkRow } from './crosswalk.js'
import { findFormatter, type Formatter } from './formatters.js'
import { genreOf } from './genre.js'
import { givesLanguage } from './language-note.js'
import { controlOf, type DataField, LEADER, type MarcRecord, subfieldOf } from './record.js'
import { roleOf } from './relators.js'

/** What a crosswalk condition is tested against. An 880 appears under the tag that it is linked to. */
export interface Context {
  readonly record: MarcRecord
  readonly field: DataField
  /** The field to read relators from: for an 880, the field that it is linked to. */
  readonly partner: DataField
}

/** A row of the crosswalk for one of its tags, ready to run. */
export interface Rule {
  readonly row: CrosswalkRow
  /** Three characters; `X` is a wildcard. */
  readonly tag: string
  /** The character range in the leader or a control field; by default, all of it. */
  readonly start?: number
  readonly end?: number
  readonly subfields: RegExp
  readonly formatter: Formatter
  /** Whether its value is the whole field, to which an authority's IRI in $0 or $1 refers. */
  readonly isHeading: boolean
  holds(context: Context): boolean
}

/** The cell of a row that cannot be understood. */
export interface Mistake {
  readonly column: 'field' | 'subfields' | 'when' | 'form'
}

const FIELD = /^(LDR|LEADER|[\dA-Z]{3}|\d{1,2})(?:\/(\d{1,2})(?:-(\d{1,2}))?)?$/
const CONDITION = /^([^=!]+)(!?)=(.*)$/
const SUBFIELDS = /^(?:[a-z\d]|[a-z]-[a-z])*$/

export function compileRow(row: CrosswalkRow): Rule[] | Mistake {
  const targets = words(row.field).map(parseField)
  if (targets.length === 0 || targets.includes(undefined)) return { column: 'field' }
  const codes = row.subfields.replace(/[\s$,]/g, '') || 'a-z'
  const backwards = (codes.match(/.-./g) ?? []).some(([from, , to]) => from! > to!)
  if (!SUBFIELDS.test(codes) || backwards) return { column: 'subfields' }
  const conditions = words(row.when).map(parseCondition)
  if (conditions.includes(undefined)) return { column: 'when' }
  const formatter = findFormatter(row.form)
  if (formatter === undefined) return { column: 'form' }
  const subfields = new RegExp(`^[${codes}]$`)
  const holds = (context: Context): boolean => conditions.every((condition) => condition!(context))
  const isHeading = /^(?:|joined|isbd|heading|hierarchy|class|dewey)$/i.test(row.form)
  return targets.map((target) => ({ ...target!, row, subfields, formatter, isHeading, holds }))
}

export const takesTag = (rule: Rule, tag: string): boolean =>
  rule.tag === tag || (/^\d+$/.test(tag) && [...rule.tag].every((sign, at) => sign === 'X' || sign === tag[at]))

const words = (cell: string): string[] => cell.split(/[\s,]+/).filter((word) => word !== '')

function parseField(written: string): Pick<Rule, 'tag' | 'start' | 'end'> | undefined {
  const [, name, first, last = first] = FIELD.exec(written.toUpperCase()) ?? []
  if (name === undefined) return undefined
  // A spreadsheet program saves 020 as 20.
  const tag = name === 'LEADER' ? LEADER : name.padStart(3, '0')
  if (first === undefined) return { tag }
  const positional = (tag === LEADER || tag.startsWith('00')) && Number(first) <= Number(last)
  return positional ? { tag, start: Number(first), end: Number(last) + 1 } : undefined
}

function parseCondition(written: string): ((context: Context) => boolean) | undefined {
  const [, name = '', negated, values = ''] = CONDITION.exec(written) ?? []
  const look = lookAt(name)
  const wanted = new Set(values.toLowerCase().replaceAll('#', '').split('|'))
  return look && ((context) => wanted.has(look(context)?.replaceAll('#', '').trim().toLowerCase() ?? '') !== !!negated)
}

function lookAt(name: string): ((context: Context) => string | undefined) | undefined {
  if (name === 'tag' || name === 'ind1' || name === 'ind2') return ({ field }) => field[name]
  if (name === 'role') return ({ partner }) => roleOf(partner)
  if (name === 'genre') return ({ record }) => genreOf(record)
  if (name === 'note') return ({ record, field }) => (givesLanguage(record, field) ? 'language' : 'other')
  if (/^\$[a-z\d]$/.test(name)) return ({ field }) => subfieldOf(field, name[1]!)
  const positions = parseField(name)
  if (positions?.start === undefined) return undefined
  return ({ record }) => controlOf(record, positions.tag)?.slice(positions.start, positions.end)
}
