import { DckitError } from '../../model/error.js'
import { DCTERMS } from '../../model/namespaces.js'
import type { Place } from '../../model/place.js'
import type { Problem } from '../../model/problem.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Batch, DcRecord, OaiHeader } from '../../model/record.js'
import { termText } from '../../model/terms.js'
import { RecordBuilder } from '../../records/builder.js'
import { authoritiesOf, authorityIri } from './authorities.js'
import type { CrosswalkRow } from './crosswalk.js'
import { clashingDates } from './dates.js'
import { type Mapping, Mappings } from './mappings.js'
import { MARKED_DELETED, NOT_BIBLIOGRAPHIC, TWO_YEARS, UNIMARC, UNMAPPED_SUBFIELD, UNMAPPED_TAG } from './messages.js'
import {
  type ControlField,
  controlOf,
  type DataField,
  isUnimarc,
  LEADER,
  type MarcRecord,
  type Spot,
  type Subfield,
  subfieldOf,
} from './record.js'
import { isRelator } from './relators.js'
import type { Context } from './rules.js'

const ISSUED = DCTERMS + 'issued'
const ORIGINAL_SCRIPT = '880'
/** $2 (source of a term), $6 and $8 (links between fields) say nothing about the resource. */
const CONTROL_SUBFIELDS = '268'
const NAME_TAG = /^[17][012][01]$/
/** Leader/06 of authority, holdings, classification and community records. */
const OTHER_KINDS = /[quvwxyz]/
const NO_AUTHORITIES: readonly string[] = []

/** Turns the MARC records of one batch into Dublin Core. */
export class Converter {
  private readonly mappings: Mappings
  private readonly builder: RecordBuilder
  private readonly counts = new Map<string, { count: number }>()

  constructor(
    private readonly crosswalk: readonly CrosswalkRow[] | undefined,
    settings: ReadSettings,
    private readonly batch: Batch,
  ) {
    this.mappings = new Mappings(crosswalk, settings)
    this.builder = new RecordBuilder(this.mappings.fields, settings, batch)
  }

  add(record: MarcRecord, header?: OaiHeader): void {
    const { place } = record
    if (this.crosswalk === undefined && isUnimarc(record)) throw new DckitError(UNIMARC, {}, place)
    const leader = controlOf(record, LEADER) ?? ''
    if (leader[5] === 'd') this.count(MARKED_DELETED, 'LDR/05', place, LEADER)
    if (OTHER_KINDS.test(leader[6] ?? '')) this.count(NOT_BIBLIOGRAPHIC, 'LDR/06', place, LEADER)
    this.builder.start(place)
    contextsOf(record).forEach((context, index) => this.addField(context, record.fields[index]!.tag))
    for (const control of record.controls) this.addControl(record, control)
    // An 856 is as often a portal or a publisher's page as the item's own address.
    this.compareYears(record, this.builder.finish({ header, localId: controlOf(record, '001'), localIdFirst: true }))
  }

  private compareYears(record: MarcRecord, { subject, statements }: DcRecord): void {
    const issued = statements.filter(({ predicate }) => predicate.value === ISSUED)
    const [coded, date] = (issued.length > 1 && clashingDates(record, issued)) || []
    if (coded === undefined || date === undefined) return
    const {
      place,
      object: { value },
    } = date
    const params = { coded, written: value }
    this.batch.diagnostics.push({ problem: TWO_YEARS, params, place, focus: termText(subject), path: ISSUED, value })
  }

  private addControl(record: MarcRecord, control: ControlField): void {
    const { tag, value } = control
    const mappings = this.mappings.of(tag)
    if (mappings.length === 0 && tag !== LEADER) return this.count(UNMAPPED_TAG, tag, record.place, tag, control)
    const field: DataField = { tag, ind1: '', ind2: '', subfields: [] }
    for (const mapping of mappings) {
      const { rule } = mapping
      if (!rule.holds({ record, field, partner: field })) continue
      const chosen = [{ ...control, code: 'a', value: value.slice(rule.start, rule.end) }]
      this.addValues(mapping, rule.formatter(chosen, chosen, tag), record, field, control)
    }
  }

  private addField(context: Context, writtenTag: string): void {
    const { record, field } = context
    const { tag, subfields } = field
    const applied = this.mappings.of(tag, writtenTag).filter(({ rule }) => rule.holds(context))
    if (applied.length === 0) return this.count(UNMAPPED_TAG, tag, record.place, writtenTag, subfields[0])
    const filled = subfields.filter((subfield) => subfield.value !== '' && !this.drops(applied, subfield, record))
    const authorities = filled.some(authorityIri) ? authoritiesOf(filled) : NO_AUTHORITIES
    let linked = false
    for (const mapping of applied) {
      const { rule } = mapping
      const chosen = filled.filter(({ code }) => rule.subfields.test(code))
      if (chosen.length === 0) continue
      const values = rule.formatter(chosen, filled, tag)
      const isHeading = rule.isHeading && values.length === 1 && !mapping.field().identifies
      this.addValues(mapping, values, record, field, chosen[0]!, isHeading ? authorities : NO_AUTHORITIES)
      linked ||= isHeading
    }
    for (const subfield of filled) {
      const { code } = subfield
      if (CONTROL_SUBFIELDS.includes(code) || applied.some(({ rule }) => rule.subfields.test(code))) continue
      if (isRelator(tag, code) && NAME_TAG.test(tag)) continue
      if (linked && authorityIri(subfield) !== undefined) continue
      this.count(UNMAPPED_SUBFIELD, `${tag}$${code}`, record.place, writtenTag, subfield)
    }
  }

  /** Whether a subfield is dropped. What `--map` drops is counted, and what the crosswalk drops is not. */
  private drops(applied: readonly Mapping[], { code, line, column }: Subfield, { place }: MarcRecord): boolean {
    const dropping = applied.find((mapping) => isDropping(mapping, code))
    const isMapped = dropping !== undefined && (dropping.isAdded || dropping.rule.row.property !== 'drop')
    if (isMapped && !CONTROL_SUBFIELDS.includes(code)) {
      this.builder.at(line, column, place.record).countDropped(dropping.field())
    }
    return dropping !== undefined
  }

  private addValues(
    mapping: Mapping,
    values: string[],
    { place }: MarcRecord,
    from: DataField,
    at: Spot,
    authorities = NO_AUTHORITIES,
  ): void {
    const field = mapping.field()
    const scheme = field.scheme?.startsWith('$') ? sourceName(subfieldOf(from, field.scheme.slice(1))) : field.scheme
    this.builder.at(at.line, at.column, place.record)
    if (authorities.length > 0) this.builder.addHeading(field, values[0]!, scheme, authorities)
    else for (const value of values) this.builder.add(field, value, field.language, scheme)
  }

  /** Counts a problem in one diagnostic for the whole batch, since most records would give several. */
  private count(problem: Problem, tag: string, record: Place, field: string, at?: Spot): void {
    const known = this.counts.get(tag)
    if (known !== undefined) return void known.count++
    const params = { tag, count: 1 }
    const place = at?.line ? { ...record, line: at.line, column: at.column, field } : { ...record, field }
    this.counts.set(tag, params)
    this.batch.diagnostics.push({ problem, params, place, once: tag })
  }
}

/** A `drop` row that lists subfields drops only those; others drop the whole field. */
function isDropping(mapping: Mapping, code: string): boolean {
  const { row, subfields } = mapping.rule
  if (mapping.isAdded || row.property === 'drop') {
    return row.property === 'drop' && (row.subfields === '' || subfields.test(code)) && mapping.field().dropped === true
  }
  return mapping.field().dropped === true
}

/** The code in $2, without the edition or language that may follow it. '' stands for no scheme. */
const sourceName = (written = ''): string => /^[\w-]*/.exec(written.trim())![0]

const linkOf = (field: DataField): string[] => /(\d{3})-?(\d*)/.exec(subfieldOf(field, '6') ?? '')?.slice(1) ?? []

/** The fields of a record, with each 880 under the tag that its $6 links to. */
function contextsOf(record: MarcRecord): Context[] {
  let partners: Map<string, DataField> | undefined
  return record.fields.map((field) => {
    const [tag, occurrence] = field.tag === ORIGINAL_SCRIPT ? linkOf(field) : []
    if (tag === undefined) return { record, field, partner: field }
    partners ??= new Map(record.fields.map((other) => [`${other.tag} ${linkOf(other)[1]}`, other]))
    const linked = { ...field, tag }
    return { record, field: linked, partner: partners.get(`${tag} ${occurrence}`) ?? linked }
  })
}
