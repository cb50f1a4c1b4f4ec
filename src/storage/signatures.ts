import type { Origin } from '../model/place.js'
import type { Statement } from '../model/statement.js'
import { type NamedNode, namedNode, RDF_LANG_STRING, type Term, XSD_STRING } from '../model/terms.js'
import type { Database } from './database.js'
import { Dictionary } from './dictionary.js'

/**
 * The part that many statements share, such as predicate, datatype and origin, which is stored once. Absent
 * members are left out of the JSON.
 */
interface StoredSignature {
  predicate: string
  /** Present for a literal. */
  datatype?: string
  language?: string
  kind: Origin['kind']
  /** Present when it is not the file of the record. */
  file?: string
  sheet?: string
  field?: string
  /** The original property, if a transform derived this statement. */
  madeFrom?: string
}

export interface Signature {
  readonly predicate: NamedNode
  readonly datatype: NamedNode | undefined
  readonly language: string
  readonly madeFrom: NamedNode | undefined
  /** The origin, given the file of the record. */
  originIn(file: string): Origin
}

const MOST_RECENT = 32

/** Finds the signature ids of statements and table headers, with a cache to avoid repeated look-ups. */
export class SignatureNumbers {
  private readonly recent = new Map<string, { signature: StoredSignature; id: number }[]>()
  private readonly columnNumbers = new WeakMap<readonly string[], number>()

  constructor(private readonly number: (text: string) => number) {}

  /** @param file the file of the statement's record */
  ofStatement(statement: Statement, file: string): number {
    const signature = storedSignature(statement, file)
    let recent = this.recent.get(signature.predicate)
    if (recent === undefined) this.recent.set(signature.predicate, (recent = []))
    for (const known of recent) if (isSameSignature(known.signature, signature)) return known.id
    const id = this.number(JSON.stringify(signature))
    if (recent.push({ signature, id }) > MOST_RECENT) recent.shift()
    return id
  }

  ofColumns(columns: readonly string[]): number {
    let id = this.columnNumbers.get(columns)
    if (id === undefined) this.columnNumbers.set(columns, (id = this.number(JSON.stringify(columns))))
    return id
  }
}

/** Reads the `forms` table: the shared parts of statements, and the column headers of tables. */
export class Signatures {
  private readonly dictionary: Dictionary
  private readonly signatures = new Map<number, Signature>()
  private readonly columnLists = new Map<number, string[]>()

  constructor(database: Database) {
    this.dictionary = new Dictionary(database, 'forms')
  }

  signature(id: number): Signature {
    return this.signatures.get(id) ?? this.signatures.set(id, revive(JSON.parse(this.dictionary.text(id)))).get(id)!
  }

  columns(id: number): readonly string[] {
    return this.columnLists.get(id) ?? this.columnLists.set(id, JSON.parse(this.dictionary.text(id))).get(id)!
  }
}

function storedSignature({ predicate, object, origin, original }: Statement, file: string): StoredSignature {
  const literal = object.termType === 'Literal' ? object : undefined
  return {
    predicate: predicate.value,
    datatype: literal?.datatype.value,
    language: literal?.language || undefined,
    kind: origin.kind,
    file: origin.file === file ? undefined : origin.file,
    sheet: origin.sheet,
    // Drop the header if a transform changed the kind of value, since the header would no longer describe it.
    field: original === undefined || kindOf(original.object) === kindOf(object) ? origin.field : undefined,
    madeFrom: original === undefined || original.predicate.equals(predicate) ? undefined : original.predicate.value,
  }
}

const kindOf = (term: Term): string =>
  term.termType === 'Literal' ? term.language || term.datatype.value : term.termType

const isSameSignature = (a: StoredSignature, b: StoredSignature): boolean =>
  a.field === b.field &&
  a.language === b.language &&
  a.datatype === b.datatype &&
  a.kind === b.kind &&
  a.file === b.file &&
  a.sheet === b.sheet &&
  a.madeFrom === b.madeFrom

function revive({
  predicate,
  datatype,
  language = '',
  kind,
  file,
  sheet,
  field,
  madeFrom,
}: StoredSignature): Signature {
  let origin: Origin | undefined
  return {
    predicate: namedNode(predicate),
    datatype: datatype === undefined ? undefined : (USUAL_DATATYPES.get(datatype) ?? namedNode(datatype)),
    language,
    madeFrom: madeFrom === undefined ? undefined : namedNode(madeFrom),
    originIn(recordFile) {
      if (origin?.file !== (file ?? recordFile)) origin = { file: file ?? recordFile, kind, sheet, field }
      return origin
    },
  }
}

// Reuse these two objects, because other code compares them by identity.
const USUAL_DATATYPES = new Map<string, NamedNode>([XSD_STRING, RDF_LANG_STRING].map((node) => [node.value, node]))
