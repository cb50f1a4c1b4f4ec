import type { Origin } from '../../model/place.js'
import type { MapRule, ReadSettings } from '../../model/read-settings.js'
import { type Field, Fields } from '../../records/fields.js'
import { lazy } from '../../support/lazy.js'
import { builtInCrosswalk, type CrosswalkRow, toRow } from './crosswalk.js'
import { compileRow, type Rule, takesTag } from './rules.js'

/** A rule, with what it means for the values of one tag. */
export interface Mapping {
  readonly rule: Rule
  /** Whether it comes from a `--map` line of its own. */
  readonly isAdded: boolean
  /** Asked for only when there is a value, since asking counts as a match of its `--map` line. */
  field(): Field
}

/** In a `--map` file: `590`, or `245$c`. */
const MAPPED_TAG = /^(\d{3})\s*(?:\$([a-z\d]+))?$/

const compile = (rows: readonly CrosswalkRow[]): Rule[] => rows.flatMap((row) => compileRow(row) as Rule[])

let builtIn: Rule[] | undefined

/** The crosswalk and `--map`, by tag. */
export class Mappings {
  readonly fields: Fields
  private readonly rules: readonly Rule[]
  private readonly added: readonly CrosswalkRow[]
  private readonly byTag = new Map<string, Mapping[]>()

  constructor(
    crosswalk: readonly CrosswalkRow[] | undefined,
    private readonly settings: ReadSettings,
  ) {
    this.fields = new Fields(settings)
    const rules = crosswalk === undefined ? (builtIn ??= compile(builtInCrosswalk())) : compile(crosswalk)
    this.added = settings.map?.flatMap((line) => addedRow(line, rules)) ?? []
    this.rules = [...rules, ...compile(this.added)]
  }

  /** @param written the tag to show in places: 880 for a field in its original script */
  of(tag: string, written = tag): readonly Mapping[] {
    const key = written === tag ? tag : written + tag
    let mappings = this.byTag.get(key)
    if (mappings === undefined) {
      const origin: Origin = { file: this.settings.file, kind: 'marc', field: written }
      const name = this.fields.rule(written) === undefined ? tag : written
      const rules = this.rules.filter((rule) => takesTag(rule, tag))
      mappings = rules.map((rule) => ({
        rule,
        isAdded: this.added.includes(rule.row),
        field: lazy(() => this.field(rule, name, origin)),
      }))
      this.byTag.set(key, mappings)
    }
    return mappings
  }

  private field({ row }: Rule, tag: string, origin: Origin): Field {
    const written = this.added.includes(row) ? row.field + (row.subfields && `$${row.subfields}`) : tag
    const field = this.fields.byName(row.property, origin, { written, scheme: row.scheme || undefined })
    // Editions and volumes may share a standard number, so under --base the control number names the record.
    const identifies = field.identifies && (row.scheme === '' ? field.identifies : 'qualified')
    return { ...field, identifies, notice: undefined, dropped: field.dropped || row.property === 'drop' }
  }
}

/** A `--map` line modifies its tag's crosswalk rows. If it names subfields, or the tag has no row, it adds a row. */
function addedRow({ field, property, drop }: MapRule, rules: readonly Rule[]): CrosswalkRow[] {
  const [, tag, subfields = ''] = MAPPED_TAG.exec(field.trim()) ?? []
  if (tag === undefined || (property === undefined && !drop)) return []
  // A row for `5XX` may except the tag by a condition.
  const isRowOfTag = (rule: Rule): boolean => rule.tag === tag || (takesTag(rule, tag) && !rule.row.when.includes(tag))
  const replaces = property !== undefined && subfields === '' && rules.some(isRowOfTag)
  return replaces ? [] : [toRow([tag, subfields, '', property ?? 'drop'])]
}
