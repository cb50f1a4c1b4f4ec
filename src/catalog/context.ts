import { RecordGraph } from '../model/graph.js'
import { RDF_TYPE } from '../model/namespaces.js'
import type { DcRecord } from '../model/record.js'
import type { Statement } from '../model/statement.js'
import { isRefinement } from '../records/descriptions.js'
import type { Database } from '../storage/database.js'
import { type Decoder, refinement, type StoredRecord, type StoredRow } from '../storage/decoder.js'
import { memoize } from '../support/memo.js'
import { Hierarchy } from '../vocabulary/hierarchy.js'
import { isValueProperty } from '../vocabulary/value-text.js'
import { idsWhere } from './rows.js'
import { BROADER } from './search/linked-values.js'
import { isDcmi, isWithheldProperty } from '../transforms/withheld.js'

// A record's context is what other descriptions in the graph add to it: labels of linked values, shared blank nodes and
// refinements. It is stored beside the record, so that one look-up can show the record, and so that the record counts
// as changed when its context changes.

/** The most statements about shared blank nodes, or about one concept and those above it, that are copied into one record's context. */
const MOST_COPIED = 1000

/** Whether a record could have a context. */
export function isDependent({ subject, statements, declarations, sharesBlankNodes, auxiliary }: DcRecord): boolean {
  if (sharesBlankNodes) return true
  if (auxiliary) return false
  return statements.some(({ subject: about, predicate, object }) => {
    if (about !== subject && !about.equals(subject)) return false
    if (object.termType === 'NamedNode') return true
    if (isDcmi(predicate.value) || isWithheldProperty(predicate.value)) return false
    return !declarations?.some((declaration) => declaration.subject.equals(predicate))
  })
}

/** Merges a record's context into its statements and declarations. */
export function withContext(record: StoredRecord): DcRecord {
  const { context, statements, declarations = [] } = record
  if (context === undefined) return record
  const refinements = context.filter(isRefinement)
  const whole: StoredRecord = {
    ...record,
    statements: [...statements, ...context.filter((statement) => !isRefinement(statement))],
    declarations: refinements.length === 0 ? record.declarations : [...declarations, ...refinements],
    context: undefined,
  }
  return whole
}

export function storedHierarchy(database: Database): Hierarchy {
  const pairs = database.all<{ child: string; parent: string }>('SELECT child, parent FROM refinements')
  return new Hierarchy().with(pairs.map(({ child, parent }) => refinement(child, parent)))
}

export function storedRecord(database: Database, decoder: Decoder, id: number): StoredRecord | undefined {
  const row = database.get<StoredRow>(
    'SELECT key, auxiliary, shared, body, context FROM records JOIN bodies USING (id) WHERE id = ? AND NOT deleted',
    id,
  )
  return row && decoder.decode(row)
}

/** Computes the contexts of records, once all the record bodies of a load are stored. */
export class Contexts {
  readonly hierarchy: Hierarchy
  /** The record that describes each shared blank node. */
  private readonly owners = new Map<string, number>()
  private readonly labelsOf = memoize((iri) => this.findLabels(iri))
  private readonly descriptionOf = memoize((label) => this.findDescription(label))

  constructor(
    private readonly database: Database,
    private readonly decoder: Decoder,
    sharing: readonly number[],
  ) {
    this.hierarchy = storedHierarchy(database)
    for (const id of sharing) {
      const { subject: root, statements } = this.record(id)
      for (const { subject } of statements) {
        if (subject.termType === 'BlankNode' && !subject.equals(root)) this.owners.set(subject.value, id)
      }
    }
  }

  of(record: StoredRecord): Statement[] {
    const shared = record.sharesBlankNodes ? this.sharedNodes(record) : []
    if (record.auxiliary) return shared
    const own = record.statements.filter(({ subject }) => subject.equals(record.subject))
    const links = own.filter(({ predicate, object }) => object.termType === 'NamedNode' && !predicate.equals(RDF_TYPE))
    const labels = [...new Set(links.map(({ object }) => object.value))].flatMap((iri) => this.withBroader(iri))
    const declared = new Set(record.declarations?.map(({ subject }) => subject.value))
    const properties = own.map(({ predicate }) => predicate.value).filter((iri) => !isDcmi(iri) && !declared.has(iri))
    const chain = new Set(properties.flatMap((iri) => [iri, ...this.hierarchy.ancestors(iri)]))
    const refinements = [...chain]
      .filter((iri) => !isDcmi(iri))
      .flatMap((child) => this.hierarchy.parents(child).map((parent) => refinement(child, parent)))
    return [...shared, ...new Set(labels), ...refinements]
  }

  private sharedNodes(record: StoredRecord): Statement[] {
    const described = new Set(record.statements.map(({ subject }) => subject.value))
    // The record that described a node may have been replaced since.
    const earlier = new RecordGraph({ ...record, statements: record.context ?? [] })
    const copied: Statement[] = []
    const pending = record.statements.map(({ object }) => object)
    for (const node of pending) {
      if (node.termType !== 'BlankNode' || described.has(node.value)) continue
      described.add(node.value)
      const description = this.descriptionOf(node.value) ?? earlier.outgoing(node)
      if (copied.length + description.length > MOST_COPIED) continue
      copied.push(...description)
      pending.push(...description.map(({ object }) => object))
    }
    return copied
  }

  private findDescription(label: string): readonly Statement[] | undefined {
    const owner = this.owners.get(label)
    if (owner === undefined) return undefined
    return this.record(owner).statements.filter(({ subject }) => subject.value === label)
  }

  /** The labels of a linked value, and of the concepts above it, which its facets follow. */
  private withBroader(iri: string): Statement[] {
    const found: Statement[] = []
    const line = new Set([iri])
    for (const concept of line) {
      if (found.length > MOST_COPIED) break
      for (const statement of this.labelsOf(concept)!) {
        found.push(statement)
        if (statement.predicate.value === BROADER) line.add(statement.object.value)
      }
    }
    return found
  }

  private findLabels(iri: string): Statement[] {
    return idsWhere(this.database, 'identity = ? AND auxiliary AND NOT deleted', iri)
      .flatMap((id) => this.record(id).statements)
      .filter(({ subject }) => subject.value === iri)
      .filter(({ predicate: { value }, object }) =>
        object.termType === 'Literal' ? isValueProperty(value) : value === BROADER && object.termType === 'NamedNode',
      )
  }

  private record(id: number): StoredRecord {
    return storedRecord(this.database, this.decoder, id)!
  }
}
