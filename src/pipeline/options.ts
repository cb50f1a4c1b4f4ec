import type { Finding } from '../model/diagnostic.js'
import type { Quads } from '../model/rdfjs.js'
import type { Tolerance } from '../shacl/validator.js'
import type { Language } from '../support/message.js'
import type { DecisionRow } from '../transforms/decide/row.js'

export type { Quads }

/** A document that is not a file. */
export interface Content {
  content: string | Uint8Array | AsyncIterable<string | Uint8Array>
  /** What findings call it. Its extension helps to tell the format. */
  name?: string
}

/** The path of a file or folder, a document in memory or on a stream, or RDF/JS quads. */
export type Input = string | Content | Quads

/** A path, which is written whole or not at all, or a stream, which is left open. */
export type Destination = string | NodeJS.WritableStream

/** A format that dckit writes. */
export type OutputFormat =
  | 'turtle'
  | 'ntriples'
  | 'nquads'
  | 'trig'
  | 'jsonld'
  | 'rdfxml'
  | 'oai_dc'
  | 'oai_openaire'
  | 'qdc'
  | 'html'
  | 'csv'
  | 'tsv'
  | 'xlsx'
  | 'json'
  | 'jsonl'
  | 'dspace-csv'
  | 'saf'

/** A format that dckit reads. */
export type InputFormat =
  Exclude<OutputFormat, 'dspace-csv' | 'saf'> | 'dspace' | 'datacite' | 'marc' | 'marcxml' | 'catalog'

/** A form of report; `turtle` is the W3C SHACL report graph. */
export type ReportFormat = 'text' | 'json' | 'csv' | 'html' | 'turtle'

/** How far a run has come. */
export interface Progress {
  records: number
  /** The share of the input that has been read, from 0 to 1; absent when its size is not known. */
  fraction?: number
}

/** How input is read and repaired. Each option is the flag of the same name. */
export interface ReadOptions {
  /** By default the format is found from content and extension. */
  from?: InputFormat
  /** The IRI under which records with only a local identifier, and local properties, are named. */
  base?: string
  /** A table that maps or drops fields. */
  map?: string | Content
  /** Splits every value, besides the `||` of a cell. */
  separator?: string
  /** The character encoding of text, such as `windows-1252`. */
  encoding?: string
  /** The path of a table that replaces the built-in MARC crosswalk. */
  crosswalk?: string
  /** Lets JSON-LD load its contexts from the network. */
  allowRemote?: boolean
  /** Local files for JSON-LD contexts, by their address. */
  contextMap?: Record<string, string>
  /** Repairs each value that has exactly one right form. */
  fix?: boolean
  /** A decisions sheet, or its rows, as `review` gives them. Its answers are applied after `fix`, which it implies. */
  decisions?: string | Content | readonly DecisionRow[]
  /** How `fix` reads a date such as 03/04/2001. */
  dateOrder?: 'dmy' | 'mdy'
  /** RDF that declares refinements of your own. */
  ontology?: Input | Input[]
  /** SKOS in any RDF format, or a table of labels and IRIs: what `link`, `review`, queries and profiles look values up in. */
  vocabulary?: Input | Input[]
  /** The fields that it applies to, each as `field` or `field=file`. Default: `subject`. */
  vocabularyField?: string | readonly string[]
  /** The language of messages. Default: `en`. */
  lang?: Language
  /** Threads to use. Default: one for each core, and none for small inputs. */
  jobs?: number
  /** Gets each finding as it is found. Findings then are not gathered in the result. */
  onFinding?: (finding: Finding) => void
  /** Hears how far the run has come, after each batch of records. */
  onProgress?: (progress: Progress) => void
}

/** What records are checked against. */
interface ProfileOptions extends Tolerance {
  /** `dc`, `dcterms`, `usal`, `driver`, `openaire`, `openaire4`, or a DCTAP spreadsheet. The rules of several add up. */
  profile?: string | Content | readonly (string | Content)[]
  /** SHACL shapes, or a folder of them. With `profile`, they extend it. */
  shapes?: Input | Input[]
  /** The SHACL engine. Default: `compiled`. */
  engine?: 'compiled' | 'shacl-engine'
}

/** What is done to records after they have been checked. */
interface TransformOptions {
  /** Leaves out each record that has a violation. */
  onlyValid?: boolean
  /** Turns strings into IRIs and typed dates, offline. */
  link?: boolean
  /** Adds every broader property and class, and keeps the originals. */
  infer?: boolean
  /** Replaces each refinement by the nearest of the fifteen elements. */
  dumbDown?: boolean
  /** With `dumbDown`: keeps only what is already one of the fifteen. */
  uninformed?: boolean
  /** `false` keeps private notes and items in dumb-down, `oai_dc`, `qdc` and `html`, and private items in a catalogue. */
  withhold?: boolean
}

/** How records are written. */
interface WriteOptions {
  /** Default: by the extension of `output`, else `turtle`. */
  to?: OutputFormat
  /** Where the output goes. Without it, the result holds it. */
  output?: Destination
  /** A JSON-LD context to compact with: a path, or the document itself. */
  context?: string | object
  /** A JSON-LD frame: a path, or the document itself. */
  frame?: string | object
  /** For `dspace-csv`: leaves out each record that is as it was read. */
  changedOnly?: boolean
  /** For `dspace-csv` and `saf`: the Handle of the collection that new items go into. */
  collection?: string
}

/** A report to write as the run goes. */
export interface ReportOptions {
  /** Where a report goes as the run proceeds. Findings then are not gathered in the result. */
  reportFile?: Destination
  /** Default: by the extension of `reportFile`, else `text`. */
  report?: ReportFormat
  /** Makes the text report list every finding. */
  all?: boolean
}

/** How records are read, checked and transformed. */
export interface RecordOptions extends ReadOptions, ProfileOptions, TransformOptions {}

/** How records are read and checked, and where the report goes. */
export interface ValidateOptions extends ReadOptions, ProfileOptions, ReportOptions {}

/** How records are read, checked, transformed and written. */
export interface ConvertOptions extends RecordOptions, WriteOptions, ReportOptions {}

/** What a validator is made from. */
export interface ValidatorOptions extends ProfileOptions, Pick<ReadOptions, 'ontology' | 'vocabulary' | 'lang'> {}
