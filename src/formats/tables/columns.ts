import { isAbsoluteIri } from '../../model/iri.js'
import type { Origin } from '../../model/place.js'
import type { ReadSettings } from '../../model/read-settings.js'
import { namedNode } from '../../model/terms.js'
import { type Field, Fields } from '../../records/fields.js'
import { IDENTIFIER_PROPERTIES } from '../../records/subject.js'
import { fold } from '../../support/spelling.js'
import { resolveName } from '../../vocabulary/names.js'
import { type CellKind, isSubjectHeader, parseHeader } from './header.js'
import type { Divide, KnownExport } from './known-exports.js'

/** What a header means for the cells under it. */
export interface Column {
  readonly field: Field
  readonly kind: CellKind
  /** `subject` holds the record's IRI; `key` is the table's own number for the record. */
  readonly role?: 'subject' | 'key'
  /** Under DSpace's dotted names, a value may end in `::authority::confidence`. */
  readonly dspace: boolean
  /** For a known export: divides a cell into values, each with the name of its field if that is not the column's. */
  readonly divide?: Divide
  /** For a known export: whether a cell says that its item is not public. */
  readonly isPrivate?: (cell: string) => boolean
}

/**
 * `value::authority::confidence`. The value may have `::` in it, as a path in a hierarchy does. An authority has none,
 * unless it starts with one of DSpace's own prefixes.
 */
export const DSPACE_AUTHORITY =
  /^(.+?)::(?:(?:virtual|will be (?:referenced|generated))::.{1,500}|(?:(?!::).)*)::(?:-1|0|[1-6]00)$/s
/** The local property that keeps a `value::authority::confidence` value whole. */
export const AUTHORITY_FIELD = 'dspace.authority'

/** DSpace-CRIS writes this for a missing value, to keep parallel fields in step. */
export const PLACEHOLDER = '#PLACEHOLDER_PARENT_METADATA_VALUE#'
/** The local property that holds a placeholder's position from table to table. */
export const PLACEHOLDER_FIELD = 'dspace.placeholder'

const KEY = /^(?:id|o:id|uuid|cdmid|eprintid|(?:object|item|record)[ _-]?id)$/i

/** A record's place in the repository, as the USAL guide's forms ask for it. */
const PLACES: readonly (readonly [RegExp, string])[] = [
  [/^(?:institucion?|institution)(?: ?\(.*\))?$/, 'Institución'],
  [/^(?:comunidad|comunitat|community)$/, 'Comunidad'],
  [/^sub-?(?:comunidad|comunitat|community)$/, 'Subcomunidad'],
  [/^(?:coleccion|col[·.]?leccio)$/, 'Colección'],
]

export function placeName(written: string): string | undefined {
  const folded = fold(written).replace(/^\s+|[\s:*]+$/g, '')
  return PLACES.find(([pattern]) => pattern.test(folded))?.[1]
}

/** Gives the headers of one table their meaning. */
export class Columns {
  readonly fields: Fields
  private readonly read = new Map<string, Column>()
  private readonly inner = new Map<string, Field>()
  private readonly recognised = new Map<string, boolean>()

  constructor(
    private readonly settings: ReadSettings,
    private readonly sheet?: string,
    private readonly exported?: KnownExport,
  ) {
    this.fields = new Fields(settings)
  }

  named(written: string): Column {
    return this.read.get(written) ?? this.read.set(written, this.interpret(written)).get(written)!
  }

  /** Whether a cell is a known header, rather than data or a custom name. */
  recognises(cell: string): boolean {
    if (cell.length > 200 || !/\p{L}/u.test(cell)) return false
    let known = this.recognised.get(cell)
    if (known === undefined) {
      const { name } = parseHeader(cell)
      const { kind } = resolveName(name)
      known =
        isSubjectHeader(cell) ||
        /^(?:<[a-z][^<>\s]*:[^<>\s]*>$|local:)/i.test(name) ||
        (this.fields.rule(cell) ?? this.fields.rule(name)) !== undefined ||
        (kind !== 'unknown' && !(kind === 'iri' && /^(?:\w+:\/\/|urn:)/.test(name)))
      this.recognised.set(cell, known)
    }
    return known
  }

  /** The meaning of a column by its position, when it may have no header. */
  at(index: number, header: string | undefined): Column {
    if (header) return this.named(header)
    return { field: this.local(`column_${index + 1}`, `column ${index + 1}`), kind: 'text', dspace: false }
  }

  /** The field of a value that says itself what it is, in the column `written`. */
  within(written: string, name: string): Field {
    const key = `${name} ${written}`
    return (
      this.inner.get(key) ?? this.inner.set(key, this.fields.byName(name, this.origin(written), { written })).get(key)!
    )
  }

  /** A local property that is not reported as unmapped. */
  local(name: string, written = name): Field {
    const field = this.fields.byName(`local:${name.trim().replace(/\s+/g, '_')}`, this.origin(written), { written })
    return { ...field, notice: undefined }
  }

  private interpret(written: string): Column {
    const { name, kind, language, scheme } = parseHeader(written)
    const rule = this.fields.rule(written) ?? this.fields.rule(name)
    const isMapped = rule?.property !== undefined || rule?.drop === true
    const known = isMapped ? undefined : this.exported?.column(written)
    // A column that is written back under its own header is mark enough.
    const isPrivate = this.settings.keepsNotation && !isMapped ? undefined : this.exported?.privacyTest(written)
    if (known !== undefined) {
      const field = this.fields.byName(known.target ?? `local:${name}`, this.origin(written), { written })
      const divide = this.settings.keepsNotation ? undefined : known.divide
      const role = KEY.test(name) ? 'key' : undefined
      return { field: { ...field, notice: undefined }, kind, role, dspace: false, divide, isPrivate }
    }
    const place = placeName(name)
    const iri = /^<(.*)>$/.exec(name)?.[1] ?? ''
    let field: Field
    if (rule === undefined && isAbsoluteIri(iri)) field = { ...this.exact(iri, written), language, scheme }
    else if (rule === undefined && (place !== undefined || /^local:./.test(name))) {
      field = { ...this.local(place ?? name.slice('local:'.length), written), language, scheme }
    } else field = this.fields.byName(name, this.origin(written), { language, scheme, written })
    const subject = isSubjectHeader(written) && rule === undefined
    const role = subject ? 'subject' : KEY.test(name) ? 'key' : undefined
    return { field, kind, role, dspace: /^\w+\.\w/.test(name) && name !== AUTHORITY_FIELD, isPrivate }
  }

  /** A property given by its IRI, used as written with no typo correction. */
  private exact(iri: string, written: string): Field {
    const identifies = IDENTIFIER_PROPERTIES.has(iri) ? 'plain' : undefined
    return { predicate: namedNode(iri), origin: this.origin(written), separator: this.settings.separator, identifies }
  }

  private origin(field: string): Origin {
    return { file: this.settings.file, kind: 'table', sheet: this.sheet, field }
  }
}
