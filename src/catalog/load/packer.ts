import { slabEncoder } from '../../formats/text/utf8.js'
import { isUnread } from '../../model/diagnostic.js'
import type { Prefixes } from '../../model/namespaces.js'
import type { Place } from '../../model/place.js'
import type { Batch, DcRecord, OaiHeader } from '../../model/record.js'
import type { Statement } from '../../model/statement.js'
import type { Packer } from '../../pipeline/job.js'
import { isRefinement } from '../../records/descriptions.js'
import { Encoder } from '../../storage/encoder.js'
import { Hierarchy } from '../../vocabulary/hierarchy.js'
import { isDependent } from '../context.js'
import { digestOf } from '../digest.js'
import { type IndexEntry, indexEntryOf } from '../search/index-entry.js'
import { identityOf } from './identity.js'
import type { Arrival } from './matcher.js'
import { Numbering } from './numbering.js'

/** The IRIs of a term and of the term that it refines. */
export type Refinement = readonly [child: string, parent: string]

/** A record that is ready to be written. */
export interface Incoming {
  arrival: Arrival
  /** The text that the record's key is hashed from. */
  seed: string
  /** Held as UTF-8 bytes, which cost the garbage collector nothing while the record waits. */
  body: Uint8Array
  place: Place
  /** Whether it came with an OAI header. */
  isItem: boolean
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
  deleted: OaiHeader[]
  prefixes: Prefixes | undefined
  /** The first place where input could not be read. */
  unread: Place | undefined
}

export interface PackSettings {
  /** The id of the load. */
  load: number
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

  pack({ records, deleted, prefixes, diagnostics }: Batch): PackedBatch {
    const [signatures, properties] = [new Numbering(this.settings.signatures), new Numbering(this.settings.properties)]
    const encoder = new Encoder(signatures.number)
    const declared = [...new Set(records.flatMap(({ declarations = [] }) => declarations))]
    this.hierarchy = this.hierarchy.with(declared)
    return {
      records: records.map((record) => this.prepare(record, encoder, properties)),
      newSignatures: signatures.unknown,
      newProperties: properties.unknown,
      declarations: refinementsIn(declared),
      deleted,
      prefixes,
      unread: diagnostics.find(isUnread)?.place,
    }
  }

  private prepare(record: DcRecord, encoder: Encoder, properties: Numbering): Incoming {
    const { header, auxiliary, sharesBlankNodes, place } = record
    const digest = digestOf(record)
    const { basis, text, seed } = identityOf(record, digest)
    const dependent = isDependent(record)
    return {
      arrival: {
        identity: text,
        named: Number(basis === 'iri'),
        auxiliary: Number(auxiliary === true),
        digest,
        sourceIdentifier: header?.identifier || null,
        sourceDatestamp: header?.datestamp ?? null,
        dependent: Number(dependent),
        shared: Number(sharesBlankNodes === true),
      },
      seed: auxiliary ? `about ${seed}` : seed,
      body: this.toBytes(encoder.encode(record, this.settings.load)),
      place,
      isItem: header !== undefined,
      isNameless: (basis === 'title' || basis === 'content') && !auxiliary && !header?.identifier,
      isStranger: false,
      refinements: refinementsIn(record.statements),
      entry: dependent ? undefined : indexEntryOf(record, this.hierarchy, properties.number),
    }
  }
}
