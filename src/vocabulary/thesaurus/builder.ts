import { detach } from '../../support/detach.js'
import { IntTable } from '../../support/int-table.js'
import { type Label, type LabelKind, pack, type PackedConcept, type PackedThesaurus } from './packed.js'

/** A `name` stands in for a preferred label. A `form` is the text of a SKOS-XL label, which is a node of its own. */
export type TextKind = LabelKind | 'name' | 'form'
type Kind = TextKind | 'broader' | 'scheme'

const KINDS: readonly Kind[] = ['preferred', 'alternative', 'hidden', 'notation', 'name', 'form', 'broader', 'scheme']
const [PREVIOUS, KIND, VALUE, LANGUAGE] = [0, 1, 2, 3]
/** In place of a language: the value is a node that has the text. */
const BY_NODE = -1

/** Numbers strings in the order in which they come. */
class Numbers {
  readonly all: string[] = []
  private readonly known = new Map<string, number>()

  of(text: string): number {
    let number = this.known.get(text)
    if (number === undefined) this.known.set((text = detach(text)), (number = this.all.push(text) - 1))
    return number
  }
}

/** Gathers what vocabularies say, in any order. A node is an IRI, or `_:` and a label. */
export class ThesaurusBuilder {
  /** How many labels it has been given. */
  labels = 0
  private readonly nodes = new Numbers()
  private readonly schemes = new Numbers()
  private readonly languages = new Numbers()
  private readonly texts: string[] = []
  /** The facts of a node form a chain, back from its latest. */
  private readonly facts = new IntTable(4)
  private readonly latest: number[] = []
  private readonly latestFile: number[] = []
  private readonly excluded = new Set<number>()
  private file = 0

  /** What follows comes from this file. */
  startFile(name: string): void {
    this.file = this.schemes.of(name)
  }

  addText(node: string, kind: TextKind, text: string, language = ''): void {
    const tidy = text.trim()
    if (tidy === '') return
    this.labels++
    const number = this.add(node, kind, this.texts.push(detach(tidy)) - 1, this.languages.of(language))
    if (this.latestFile[number] !== this.file) this.add(node, 'scheme', (this.latestFile[number] = this.file))
  }

  addLabelNode(node: string, kind: LabelKind, label: string): void {
    this.add(node, kind, this.numberOf(label), BY_NODE)
    this.add(node, 'scheme', this.file)
  }

  addBroader(node: string, broader: string): void {
    this.add(node, 'broader', this.numberOf(broader))
  }

  addScheme(node: string, scheme: string): void {
    this.add(node, 'scheme', this.schemes.of(scheme))
  }

  /** For a node that has labels and is nothing to link to, such as the scheme itself. */
  exclude(node: string): void {
    this.excluded.add(this.numberOf(node))
  }

  finish(): PackedThesaurus {
    return pack(this.latest.length, (number) => this.conceptAt(number), this.schemes.all)
  }

  private numberOf(node: string): number {
    const number = this.nodes.of(node)
    if (number === this.latest.length) {
      this.latest.push(0)
      this.latestFile.push(-1)
    }
    return number
  }

  private add(node: string, kind: Kind, value: number, language = 0): number {
    const { facts } = this
    const [number, row] = [this.numberOf(node), facts.addRow()]
    facts.set(row, PREVIOUS, this.latest[number]!)
    facts.set(row, KIND, KINDS.indexOf(kind))
    facts.set(row, VALUE, value)
    facts.set(row, LANGUAGE, language)
    this.latest[number] = row
    return number
  }

  private rowsOf(number: number): number[] {
    const rows: number[] = []
    for (let row = this.latest[number]!; row !== 0; row = this.facts.get(row, PREVIOUS)) rows.push(row)
    return rows
  }

  private kindAt(row: number): Kind {
    return KINDS[this.facts.get(row, KIND)]!
  }

  private labelsAt(row: number, kind: LabelKind): Label[] {
    const [value, language] = [this.facts.get(row, VALUE), this.facts.get(row, LANGUAGE)]
    if (language !== BY_NODE) return [[kind, this.texts[value]!, this.languages.all[language]!]]
    return this.rowsOf(value).flatMap((form) => (this.kindAt(form) === 'form' ? this.labelsAt(form, kind) : []))
  }

  private conceptAt(number: number): PackedConcept {
    const labels: Label[] = []
    const [broader, schemes] = [new Set<number>(), new Set<number>()]
    const rows = this.rowsOf(number)
    const names = rows.some((row) => this.kindAt(row) === 'preferred') ? 'alternative' : 'preferred'
    const isLabel = rows.some((row) => this.kindAt(row) === 'form')
    for (const row of rows) {
      const kind = this.kindAt(row)
      if (kind === 'broader') broader.add(this.facts.get(row, VALUE))
      else if (kind === 'scheme') schemes.add(this.facts.get(row, VALUE))
      else if (kind !== 'form' && !isLabel && !this.excluded.has(number))
        labels.push(...this.labelsAt(row, kind === 'name' ? names : kind))
    }
    // Nothing may depend on the order of a graph's triples.
    labels.sort((one, other) => (one[2] === other[2] ? (one[1] < other[1] ? -1 : 1) : one[2] < other[2] ? -1 : 1))
    return [this.nodes.all[number]!, labels, [...broader], [...schemes]]
  }
}
