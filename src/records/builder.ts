import { DckitError } from '../model/error.js'
import { escapeIri, isAbsoluteIri } from '../model/iri.js'
import { LIMITS } from '../model/limits.js'
import { DCAM_MEMBER_OF, OWL, RDF_VALUE, RDFS, shortName } from '../model/namespaces.js'
import { type Place, placeAt } from '../model/place.js'
import type { Problem } from '../model/problem.js'
import type { ReadSettings } from '../model/read-settings.js'
import type { Batch, DcRecord, OaiHeader } from '../model/record.js'
import { Statement } from '../model/statement.js'
import {
  type BlankNode,
  blankNode,
  DEFAULT_GRAPH,
  literal,
  type NamedNode,
  namedNode,
  type Resource,
  type Term,
  termKey,
  termText,
  XSD_STRING,
} from '../model/terms.js'
import { validIri } from '../schemes/uri.js'
import type { Params } from '../support/message.js'
import { marksAnother } from './addresses.js'
import { type Field, type Fields, needsValueNode } from './fields.js'
import { normalizeLanguageTag } from './language-tag.js'
import {
  BAD_LANGUAGE_TAG,
  DROPPED_BY_MAP,
  EMPTY_RECORD,
  LANGUAGE_WITH_SCHEME,
  RELATIVE_SUBJECT,
  VALUE_TOO_LONG,
} from './messages.js'
import { splitValues } from './separator.js'
import { chooseSubject, type Identifier, isRelationProperty, marksHandle, type SubjectHints } from './subject.js'

export interface RecordDetails extends Omit<SubjectHints, 'oaiIdentifier' | 'relations'> {
  header?: OaiHeader
  columns?: readonly string[]
  cells?: readonly string[]
}

const OWL_SAME_AS = namedNode(OWL + 'sameAs')
const RDFS_SEE_ALSO = namedNode(RDFS + 'seeAlso')

// Up to this many statements, looking through them for a repeat is faster than hashing each value.
const SCAN_LIMIT = 64

/**
 * Makes the records of one batch from text values, by the record rules: trimming, repeats, languages, schemes and
 * the choice of subject. Call `start`, move with `at` and add values, then `finish`.
 */
export class RecordBuilder {
  private statements: Statement[] = []
  private declarations: Statement[] | undefined
  private identifiers: Identifier[] = []
  private seen: Set<string> | undefined
  private seenValueNodes: Set<string> | undefined
  private place: Place = { file: '' }
  private placeholder: BlankNode = blankNode('b')
  private line = 0
  private column = 0
  private row = 0
  private readonly tags = new Map<string, string>()
  private readonly noticed = new Set<Field>()
  private readonly dropped = new Map<Field, { count: number }>()

  constructor(
    private readonly fields: Fields,
    private readonly settings: ReadSettings,
    private readonly batch: Batch,
    /** Whether repeats stay, because the records are rows that will be written back. */
    private readonly keepsCells = false,
  ) {}

  /** @param key letters and digits that no other record of the source has; by default, its position */
  start(place: Place, key = `${place.record ?? place.line ?? 0}${place.column ? `c${place.column}` : ''}`): void {
    this.place = place
    this.placeholder = blankNode(this.settings.scope + key)
    this.statements = []
    this.identifiers = []
    this.declarations = this.seen = this.seenValueNodes = undefined
  }

  /** Sets the place of the values that follow. */
  at(line: number, column: number, row = 0): this {
    this.line = line
    this.column = column
    this.row = row
    return this
  }

  /** Adds the values of a table cell, split at `||`. */
  addCell(field: Field, text: string): void {
    if (!text.includes('||')) return this.add(field, text)
    for (const part of text.split('||')) this.add(field, part)
  }

  /** Adds text, with its language and scheme as the source writes them. */
  add(field: Field, text: string, language = field.language, scheme = field.scheme): void {
    if (field.dropped) return text.trim() === '' ? undefined : this.countDropped(field)
    if (!field.separator) return this.addOne(field, text, language, scheme)
    for (const part of splitValues(text, field.separator)) this.addOne(field, part, language, scheme)
  }

  /** Counts a value that `--map` leaves out. */
  countDropped(field: Field): void {
    const counted = this.dropped.get(field)
    if (counted !== undefined) return void counted.count++
    const params = { written: field.origin.field ?? shortName(field.predicate.value), count: 1 }
    this.dropped.set(field, params)
    this.notice(DROPPED_BY_MAP, field, params, params.written)
  }

  /** Adds a link, with its label if it has one. What is not an absolute IRI is kept as text. */
  addIri(field: Field, address: string, label?: string, language?: string): void {
    const iri = validIri(address.trim())
    if (!isAbsoluteIri(iri)) {
      this.add(field, address)
      return this.add(field, label ?? '', language)
    }
    const node = namedNode(iri)
    this.addTerm(field, node)
    if (field.dropped || !label?.trim()) return
    const text = literal(label.trim(), this.tag(field, language))
    if (this.isNewNode(keyOf(node, text))) this.addAbout(node, field, RDF_VALUE, text)
  }

  /** Adds a heading with the IRIs of its authorities. The first is taken to be the thing that the heading names. */
  addHeading(field: Field, text: string, schemeName: string | undefined, authorities: readonly string[]): void {
    const value = literal(text.trim(), this.tag(field, field.language))
    if (field.dropped || value.value === '') return
    if (!this.isNewNode(`${keyOf(field.predicate, value)} ${authorities.join(' ')}`)) return
    const node = this.valueNode()
    this.push(field, node)
    this.addAbout(node, field, RDF_VALUE, value)
    if (schemeName) this.addAbout(node, field, DCAM_MEMBER_OF, this.fields.scheme(schemeName).iri)
    for (const [index, iri] of authorities.entries()) {
      this.addAbout(node, field, index === 0 ? OWL_SAME_AS : RDFS_SEE_ALSO, namedNode(validIri(iri)))
    }
  }

  /** Adds a term as it is: no trimming, no splitting. */
  addTerm(field: Field, object: Term): void {
    if (field.dropped) return this.countDropped(field)
    if (this.isRepeat(field.predicate, object)) return
    if (field.identifies && object.termType !== 'BlankNode') this.noteIdentifier(field, object.value, undefined)
    this.push(field, object)
  }

  /** A new blank node of this record. Link it with `addTerm`, then describe it with `addAbout`. */
  valueNode(): BlankNode {
    return blankNode(`${this.placeholder.value}v${this.statements.length}`)
  }

  /** Adds a statement about a value node. */
  addAbout(node: Resource, field: Field, predicate: NamedNode, object: Term): void {
    if (field.dropped) return
    const { line, column, row } = this
    this.statements.push(new Statement(node, predicate, object, DEFAULT_GRAPH, field.origin, line, column, row))
  }

  /** Whether the text of one of the record's identifiers so far passes a test. */
  hasIdentifier(test: (text: string) => boolean): boolean {
    return this.identifiers.some(({ text }) => test(text))
  }

  /** Names the record and adds it to the batch. */
  finish({ header, columns, cells, about, canonical, localId, localIdFirst }: RecordDetails = {}): DcRecord {
    const { statements, place, placeholder, declarations } = this
    const relations = (): string[] =>
      statements.filter(({ predicate }) => isRelationProperty(predicate.value)).map(({ object }) => object.value)
    const hints = { about, canonical, localId, localIdFirst, oaiIdentifier: header?.identifier, relations }
    const iri = chooseSubject(this.identifiers, hints, this.settings.base)
    const subject = iri === undefined ? placeholder : namedNode(iri)
    for (const statement of statements) if (statement.subject === placeholder) statement.subject = subject
    const { diagnostics, records } = this.batch
    if (about?.trim() && this.settings.base === undefined && !isAbsoluteIri(escapeIri(about.trim()))) {
      diagnostics.push({ problem: RELATIVE_SUBJECT, place, params: { about }, focus: termText(subject), value: about })
    }
    if (statements.length === 0) diagnostics.push({ problem: EMPTY_RECORD, place, focus: termText(subject) })
    const record = { subject, statements, place, header, declarations, columns, cells, keepsCells: this.keepsCells }
    records.push(record)
    return record
  }

  /** Like `finish`, when other records may mention its blank nodes. `blank` is its subject, if that has a label. */
  finishShared(details: RecordDetails, blank: BlankNode | undefined): DcRecord {
    const record = this.finish(blank === undefined ? details : { ...details, about: undefined })
    const subject = blank ?? record.subject
    for (const statement of record.statements) if (statement.subject === record.subject) statement.subject = subject
    const shared = { ...record, subject, sharesBlankNodes: true }
    this.batch.records.splice(-1, 1, shared)
    return shared
  }

  private addOne(field: Field, text: string, language: string | undefined, schemeName: string | undefined): void {
    const value = text.trim()
    if (value === '') return
    if (value.length > LIMITS.valueLength) {
      throw new DckitError(VALUE_TOO_LONG, { limit: LIMITS.valueLength }, this.placeOf(field))
    }
    const tag = this.tag(field, language)
    const named = schemeName ? this.fields.scheme(schemeName) : undefined
    // A language tag wins over xsd:string, which carries less information.
    const scheme = tag !== '' && named?.iri.equals(XSD_STRING) ? undefined : named
    if (field.identifies) this.noteIdentifier(field, value, schemeName)
    if (scheme !== undefined && needsValueNode(scheme.kind, tag)) {
      return this.addValueNode(field, literal(value, tag), scheme.iri)
    }
    if (scheme !== undefined && tag !== '')
      this.notice(LANGUAGE_WITH_SCHEME, field, { scheme: schemeName! }, schemeName!)
    const object = literal(value, scheme?.iri ?? tag)
    if (!this.isRepeat(field.predicate, object)) this.push(field, object)
  }

  private addValueNode(field: Field, value: Term, scheme: NamedNode): void {
    if (!this.keepsCells && !this.isNewNode(`${field.predicate.value} ${keyOf(scheme, value)}`)) return
    const node = this.valueNode()
    this.push(field, node)
    this.addAbout(node, field, RDF_VALUE, value)
    this.addAbout(node, field, DCAM_MEMBER_OF, scheme)
  }

  private isNewNode(key: string): boolean {
    this.seenValueNodes ??= new Set()
    return this.seenValueNodes.size < this.seenValueNodes.add(key).size
  }

  private push(field: Field, object: Term): void {
    this.addAbout(this.placeholder, field, field.predicate, object)
    const { declaration, notice } = field
    if (declaration !== undefined && !this.declarations?.includes(declaration)) {
      this.declarations ??= []
      this.declarations.push(declaration)
    }
    if (notice !== undefined && !this.noticed.has(field)) {
      this.noticed.add(field)
      this.batch.diagnostics.push({ ...notice, place: this.placeOf(field), path: field.predicate.value })
    }
  }

  private isRepeat(predicate: NamedNode, object: Term): boolean {
    if (this.keepsCells) return false
    const { statements, placeholder } = this
    if (statements.length < SCAN_LIMIT) {
      for (const known of statements) {
        if (known.predicate === predicate && known.subject === placeholder && known.object.equals(object)) return true
      }
      return false
    }
    this.seen ??= new Set(statements.filter((s) => s.subject === placeholder).map((s) => keyOf(s.predicate, s.object)))
    return this.seen.size === this.seen.add(keyOf(predicate, object)).size
  }

  private noteIdentifier(field: Field, text: string, scheme: string | undefined): void {
    const plain = field.identifies === 'plain'
    const mark = scheme ?? (plain ? field.origin.field : field.predicate.value)
    if (mark !== undefined && (scheme !== undefined || !plain) && marksAnother(mark)) return
    this.identifiers.push({ text, plain, markedAsHandle: mark !== undefined && marksHandle(mark) })
  }

  private tag(field: Field, written: string | undefined): string {
    if (!written) return ''
    let tag = this.tags.get(written)
    if (tag === undefined) {
      tag = normalizeLanguageTag(written)
      if (tag === undefined) this.notice(BAD_LANGUAGE_TAG, field, { tag: written }, written)
      this.tags.set(written, (tag ??= ''))
    }
    return tag
  }

  private notice(problem: Problem, field: Field, params: Params, once: string): void {
    this.batch.diagnostics.push({ problem, params, once, place: this.placeOf(field), path: field.predicate.value })
  }

  private placeOf(field: Field): Place {
    return placeAt(field.origin, this.line, this.column, this.row)
  }
}

const keyOf = (predicate: NamedNode, object: Term): string => `${predicate.value} ${termKey(object)}`
