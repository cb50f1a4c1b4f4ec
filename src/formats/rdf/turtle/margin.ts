import { RDF_TYPE } from '../../../model/namespaces.js'
import type { TurtleNames } from './names.js'

const INDENT = '    '

/** What comes before a value, without and with the quotation mark that opens a string. */
export interface Opening {
  readonly text: string
  readonly quoted: string
}

/** `join` gives one flat string, where `+` gives a tree that has to be walked at each use. */
export function openingOf(...pieces: string[]): Opening {
  return { text: pieces.join(''), quoted: [...pieces, '"'].join('') }
}

/** Precomputed punctuation and white space for one level of indentation. */
export class Margin {
  readonly nextValue: Opening
  private deeper: Margin | undefined
  private readonly properties = new Map<string, { first: Opening; next: Opening }>()

  /** @param line a line break and the indentation */
  constructor(
    private readonly names: TurtleNames,
    readonly line = '\n',
  ) {
    this.nextValue = openingOf(',', line)
  }

  get inner(): Margin {
    return (this.deeper ??= new Margin(this.names, this.line + INDENT))
  }

  /** The text that starts a property's line: for a subject's first property, and for later ones. */
  property(iri: string): { first: Opening; next: Opening } {
    let openings = this.properties.get(iri)
    if (openings === undefined) {
      const name = iri === RDF_TYPE.value ? 'a' : this.names.of(iri)
      openings = { first: openingOf(this.line, name, ' '), next: openingOf(' ;', this.line, name, ' ') }
      this.properties.set(iri, openings)
    }
    return openings
  }
}
