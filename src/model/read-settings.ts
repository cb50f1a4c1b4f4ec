/** One row of a `--map` file. */
export interface MapRule {
  /** The column header, element name or qualifier, as the input writes it. */
  readonly field: string
  /** A term's name, label or IRI; absent to keep the field's own meaning. */
  readonly property?: string
  readonly drop?: boolean
  readonly language?: string
  readonly scheme?: string
  readonly separator?: string
  /** It comes from a decisions sheet. */
  readonly decided?: boolean
}

/** Settings for a reader. Plain data, because they are sent to threads and other machines. */
export interface ReadSettings {
  /** The source's name, for places. */
  readonly file: string
  /** The prefix of every blank node label, different for each input: `b`, `f1b`, `f2b`. */
  readonly scope: string
  /** The name of the format, for a reader that serves several. */
  readonly format: string
  readonly base?: string
  /** The `file:` address of the source: the base of relative IRIs in RDF when there is no other. */
  readonly documentIri?: string
  readonly map?: readonly MapRule[]
  readonly separator?: string
  readonly encoding?: string
  /** The path of a table that replaces the built-in MARC crosswalk. */
  readonly crosswalk?: string
  /** Set when processing each record is slow, so that a large batch would survive several garbage collections. */
  readonly smallBatches?: boolean
  /** Set when a table's rows go back into a table, so that every cell has to keep all its values. */
  readonly keepsCells?: boolean
  /** Set when they go back under their own headers too, so that cells keep the notation of the system that exported them. */
  readonly keepsNotation?: boolean
  readonly allowRemote?: boolean
  /** Local files for remote JSON-LD contexts. A key that ends in `/` maps everything under it to a folder. */
  readonly contextMap?: Readonly<Record<string, string>>
}
