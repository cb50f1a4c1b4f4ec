import { DC, DCKIT, DCTERMS, SH } from '../model/namespaces.js'
import { namedNode, type Term } from '../model/terms.js'
import type { Language } from '../support/message.js'
import { asElement } from '../vocabulary/ontology.js'
import type { Annotations } from './annotations.js'
import { TAP } from './built-in.js'
import { choicesFor } from './choices.js'
import { severityOf } from './rule-text.js'
import { chooseTexts } from './wording.js'

/** A rule on more properties than any element has refinements says nothing of one column. */
const ANY_PROPERTY = 25
const LISTED = [DC + 'type', DC + 'rights', DCTERMS + 'accessRights']

/** What the rules on a record's own properties mean for whoever fills in a column. */
export class ColumnRules {
  private readonly rules: { shape: Term; properties: string[] }[]

  /** @param owner the shape of a record */
  constructor(
    private readonly shapes: Annotations,
    owner: Term,
  ) {
    this.rules = shapes
      .all(owner, SH + 'property')
      .map((shape) => ({ shape, properties: shapes.properties(shapes.one(shape, SH + 'path')) }))
      .filter(({ properties }) => properties.length <= ANY_PROPERTY)
  }

  /** For each mandatory value, the properties that may give it. The narrowest choices come first. */
  mandatory(): string[][] {
    const demands = this.rules.filter(({ shape }) => this.isBinding(shape) && this.asksForValue(shape))
    return demands.map(({ properties }) => properties).sort((a, b) => a.length - b.length)
  }

  /** Whether a value has to be a description with properties of its own, which no cell of text is. */
  needsDescription(property: string): boolean {
    const isOwnShape = (shape: Term): boolean => this.shapes.one(shape, SH + 'node')?.value.startsWith(TAP) === true
    return this.on(property).some((shape) => this.isBinding(shape) && isOwnShape(shape))
  }

  /** A DCTAP's own notes; else what the rules ask of a value. */
  notes(property: string, language: Language): string[] {
    const { shapes } = this
    const own = this.on(property).flatMap((shape) => shapes.one(shape, DCKIT + 'note')?.value ?? [])
    const onValues = this.on(property).filter(
      (shape) =>
        this.isBinding(shape) &&
        !this.asksForValue(shape) &&
        shapes.one(shape, DCKIT + 'code')?.value !== 'value-empty',
    )
    const messages = onValues.flatMap((shape) => chooseTexts(shapes.texts(shape, SH + 'message'))?.[language] ?? [])
    return [...new Set(own.length > 0 ? own : messages)]
  }

  /** The values for a drop-down. Of the built-in lists, only those of types and access levels are whole. */
  choices(property: string, language: Language): string[] {
    const { shapes } = this
    const own = this.on(property).flatMap((shape) => shapes.list(shapes.one(shape, DCKIT + 'choices')))
    if (own.length > 0) return [...new Set(own.map(({ value }) => value))]
    return LISTED.includes(asElement(property)) ? choicesFor(shapes, namedNode(property), property, language) : []
  }

  private on(property: string): Term[] {
    return this.rules.filter(({ properties }) => properties.includes(property)).map(({ shape }) => shape)
  }

  private isBinding(shape: Term): boolean {
    return severityOf(this.shapes.one(shape, SH + 'severity')) === 'violation'
  }

  private asksForValue(shape: Term): boolean {
    return ['minCount', 'qualifiedMinCount'].some((name) => Number(this.shapes.one(shape, SH + name)?.value) > 0)
  }
}
