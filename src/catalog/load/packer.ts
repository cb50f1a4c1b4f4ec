import { resolve } from 'node:path'
import { slabEncoder } from '../../formats/text/utf8.js'
import { isUnread } from '../../model/diagnostic.js'
import type { Prefixes } from '../../model/namespaces.js'
import type { Place } from '../../model/place.js'
import type { Batch, DcRecord, ItemHeader } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Packer } from '../../pipeline/job.js'
import { isRefinement } from '../../records/descriptions.js'
import { Encoder } from '../../storage/encoder.js'
import { memoize } from '../../support/memo.js'
import { Hierarchy } from '../../vocabulary/hierarchy.js'
import { isDependent } from '../context.js'
import { digestOf } from '../digest.js'
import type { Row } from '../rows.js'
import { type IndexEntry, indexEntryOf } from '../search/index-entry.js'
import { type Identity, identityOf, identityText, isNamed, isTitle } from './identity.js'
import { Numbering } from './numbering.js'

/** The IRIs of a term and of the term that it refines. */
export type Refinement = readonly [child: string, parent: string]

/** The columns of an incoming record that are used to match it to a stored row. */
export type Arrival = Pick<
  Row,
  'identity' | 'named' | 'auxiliary' | 'digest' | 'sourceIdentifier' | 'sourceDatestamp' | 'dependent' | 'shared'
>

/** A record that is ready to be written. */
export interface Incoming {
  arrival: Arrival
  identity: Identity
  /** Its key, if it comes from a catalogue. */
  key: string | undefined
  title: string | null
  /** Held as UTF-8 bytes, which cost the garbage collector nothing while the record waits. */
  body: Uint8Array
  place: Place
  /** Where its OAI header came from. */
  repository: string | undefined
  /** Whether the run left it out, as `--only-valid` does. It then only withdraws the record that it would have replaced. */
  isRejected: boolean
  /** Whether a later load can know it only by its title or its content. */
  isNameless: boolean
  /** Set once it is known that no row has its OAI identifier. */
  isStranger: boolean
  refinements: Refinement[]
  /** Absent if it has to wait for the record's context. */
  entry: IndexEntry | undefined
}

export interface PackedBatch {
  records: Incoming[]
  /** The entries that `Numbering` gave provisional ids. */
  newSignatures: string[]
  newProperties: string[]
  declarations: Refinement[]
  deleted: ItemHeader[]
  prefixes: Prefixes | undefined
  /** The first place where input could not be read. */
  unread: Place | undefined
}

export interface PackSettings {
  /** The id of the load. */
  load: number
  base?: string
  signatures: ReadonlyMap<string, number>
  properties: ReadonlyMap<string, number>
}

export const refinementsIn = (statements: readonly Statement[]): Refinement[] =>
  statements.filter(isRefinement).map(({ subject, object }) => [subject.value, object.value])

/** Does the part of a load that needs no database, so that threads can share it. */
export class RecordPacker implements Packer {
  readonly program = 'dist/load-thread.cjs'
  settings: PackSettings = { load: 0, signatures: new Map(), properties: new Map() }
  private hierarchy = new Hierarchy()
  private readonly toBytes = slabEncoder()
  private readonly absolute = memoize((file) => resolve(file))

  pack({ records, deleted, prefixes, diagnostics }: Batch, rejected: readonly DcRecord[]): PackedBatch {
    const [signatures, properties] = [new Numbering(this.settings.signatures), new Numbering(this.settings.properties)]
    const encoder = new Encoder(signatures.number)
    const declared = [...new Set(records.flatMap(({ declarations = [] }) => declarations))]
    this.hierarchy = this.hierarchy.with(declared)
    return {
      records: [
        ...records.map((record) => this.prepare(record, encoder, properties, false)),
        ...rejected.map((record) => this.prepare(record, encoder, properties, true)),
      ],
      newSignatures: signatures.unknown,
      newProperties: properties.unknown,
      declarations: refinementsIn(declared),
      deleted,
      prefixes,
      unread: diagnostics.find(isUnread)?.place,
    }
  }

  private prepare(record: DcRecord, encoder: Encoder, properties: Numbering, isRejected: boolean): Incoming {
    const { header, auxiliary, sharesBlankNodes, place, key } = record
    const digest = digestOf(record)
    const identity = identityOf(record, digest, this.settings.base)
    const { basis } = identity
    const dependent = isDependent(record)
    const entry = dependent || isRejected ? undefined : indexEntryOf(record, this.hierarchy, properties.number)
    return {
      arrival: {
        identity: identityText(identity, this.absolute(place.file)!),
        named: Number(isNamed(identity)),
        auxiliary: Number(auxiliary === true),
        digest,
        sourceIdentifier: header?.identifier || null,
        sourceDatestamp: header?.datestamp ?? null,
        dependent: Number(dependent),
        shared: Number(sharesBlankNodes === true),
      },
      identity,
      key,
      title: entry?.title ?? firstTitle(record),
      body: this.toBytes(encoder.encode(record, this.settings.load)),
      place,
      repository: header?.repository,
      isRejected,
      isNameless: (basis === 'title' || basis === 'content') && !auxiliary && !header?.identifier,
      isStranger: false,
      refinements: refinementsIn(record.statements),
      entry,
    }
  }
}

function firstTitle({ subject, statements, auxiliary }: DcRecord): string | null {
  if (auxiliary) return null
  return statements.find((one) => isTitle(one.predicate.value) && one.subject.equals(subject))?.object.value ?? null
}
