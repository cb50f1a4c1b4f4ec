import type { Diagnostic } from './diagnostic.js'
import type { Prefixes } from './namespaces.js'
import type { Place } from './place.js'
import type { Statement } from './statement.js'
import type { Resource } from './terms.js'

/** What OAI-PMH says about a record. */
export interface OaiHeader {
  identifier: string
  datestamp?: string
  sets: string[]
}

/** A header, and the repository within which its identifier is unique, if the response names it. */
export interface ItemHeader extends OaiHeader {
  repository?: string
}

/** The unit of work: one subject and what is said about it. Transforms copy a record; they never change one. */
export interface DcRecord {
  readonly subject: Resource
  /** In source order, with the statements of its value nodes. */
  readonly statements: readonly Statement[]
  readonly place: Place
  readonly header?: ItemHeader
  /** From a catalogue: its key there. */
  readonly key?: string
  /** `rdfs:subPropertyOf` statements for the local qualifiers in use. The pipeline writes each once, at the end. */
  readonly declarations?: readonly Statement[]
  /** From a catalogue: what other descriptions say about its values and properties. Used for look-ups, never output. */
  readonly context?: readonly Statement[]
  /** Set on a record that was read as oai_openaire: where its XML departs from the schema. For profiles, never output. */
  readonly schemaNotes?: readonly Statement[]
  /** Set when the order of its creators matters: the `bibo:authorList` statement that RDF output is to have. */
  readonly creatorList?: Statement
  /** Set on a row that looks like the total of its table. */
  readonly isTotal?: boolean
  /** Set when other records may mention this one's blank nodes: a writer then has to keep their labels. */
  readonly sharesBlankNodes?: boolean
  /** Set on a description that is not counted as a record: declarations, a linked value's label, a file or an agent. */
  readonly auxiliary?: boolean
  /** The column headers of the record's table, in order. A statement's `column` is a position in this list. */
  readonly columns?: readonly string[]
  /** Set on a row that is to be written back as one: a value that it repeats is a statement each time. */
  readonly keepsCells?: boolean
  /** The text of such a row's cells, as it was read. */
  readonly cells?: readonly string[]
  /** For a writer of changes: the record as it was read, and as `--fix` and `--decisions` left it. */
  readonly history?: { readonly read: DcRecord; readonly corrected: DcRecord }
}

/** Records that travel together. Where batches begin and end depends on the input alone. */
export interface Batch {
  records: DcRecord[]
  /** The headers of records that the source marks as deleted. */
  deleted: ItemHeader[]
  diagnostics: Diagnostic[]
  /** The prefixes that the input has declared so far. */
  prefixes?: Prefixes
}

export function emptyBatch(): Batch {
  return { records: [], deleted: [], diagnostics: [] }
}
