import { memoize } from '../../support/memo.js'
import { iriKey, type Label, looseKey, type PackedThesaurus, positionsOf, unpack } from './packed.js'

/** A subject, person or department of the user's vocabularies. */
export interface Concept {
  readonly position: number
  /** A row of a table may have none. It is then a member, and cannot be linked to. */
  readonly iri: string | undefined
  readonly labels: readonly Label[]
  readonly broader: readonly number[]
  readonly schemes: readonly number[]
}

/** Some of the files or concept schemes, by their position; undefined for all. */
export type Scope = readonly number[] | undefined

/** What is known of a text that is looked up. */
export interface Wanted {
  readonly language?: string
  readonly scope?: Scope
  /** Whether it may be a class number. */
  readonly notations?: boolean
}

/** Catalogues write the subdivisions of a heading with spaces and without. */
const tidy = (text: string): string =>
  text
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(/ ?-- ?/g, '--')
    .trim()

/** `AIDS` is not `aids`, nor `Co` `CO`. */
const isAcronym = (label: string): boolean => label.length <= 5 && /.\p{Lu}/u.test(label)

const primary = (tag: string): string => tag.replace(/-.*/, '').toLowerCase()

export const isIn = ({ schemes }: Concept, scope: Scope): boolean =>
  scope === undefined || schemes.some((scheme) => scope.includes(scheme))

/** The preferred label in a language, or else in English, or else any. */
export function preferredLabel({ labels }: Concept, language = ''): Label | undefined {
  const preferred = labels.filter(([kind]) => kind === 'preferred')
  const inLanguage = (tag: string): Label | undefined => preferred.find((label) => primary(label[2]) === primary(tag))
  return inLanguage(language) ?? inLanguage('en') ?? preferred[0] ?? labels[0]
}

/** The language in which a concept has this label. */
export const languageOfLabel = ({ labels }: Concept, text: string): string | undefined =>
  labels.find((label) => label[2] !== '' && looseKey(label[1]) === looseKey(text))?.[2]

/** Looks concepts up in the user's vocabularies. */
export class Thesaurus {
  /** The concepts with a label that differs from a text in case, accents, spacing or punctuation at most. */
  readonly alike = memoize((text) => {
    const key = looseKey(text)
    const concepts = key === '' ? [] : positionsOf(this.packed, key).map((position) => this.at(position))
    return concepts.filter(({ labels }) => labels.some((label) => looseKey(label[1]) === key)).sort(byIri)
  }) as (text: string) => Concept[]

  readonly withIri = memoize((iri) =>
    positionsOf(this.packed, iriKey(iri))
      .map((position) => this.at(position))
      .find((concept) => concept.labels.length > 0 && concept.iri !== undefined && iriKey(concept.iri) === iriKey(iri)),
  )

  private readonly above = memoize((position) => {
    const found = new Map([[Number(position), this.at(Number(position))]])
    for (const { broader } of found.values())
      for (const one of broader) if (!found.has(one)) found.set(one, this.at(one))
    return [...found.values()].slice(1).sort(byIri)
  })

  constructor(private readonly packed: PackedThesaurus) {}

  get schemes(): readonly string[] {
    return this.packed.schemes
  }

  *concepts(): Generator<Concept> {
    for (let position = 0; position < this.packed.starts.length - 1; position++) yield this.at(position)
  }

  /** Everything above a concept, at any depth. Cycles do no harm. */
  ancestors({ position, broader }: Concept): readonly Concept[] {
    return broader.length === 0 ? [] : this.above(String(position))!
  }

  /** The concepts that a text may stand for: by its IRI, or by a preferred or alternative label. */
  named(text: string, { language = '', scope, notations }: Wanted = {}): Concept[] {
    const identified = text.includes(':') ? this.withIri(text) : undefined
    if (identified !== undefined) return isIn(identified, scope) ? [identified] : []
    const alike = this.alike(text)
    if (alike.length === 0) return alike
    const written = tidy(text)
    const lower = written.toLowerCase()
    const matches = alike
      .filter((concept) => isIn(concept, scope))
      .flatMap((concept) => concept.labels.map(([kind, label, tag]) => ({ concept, kind, label: tidy(label), tag })))
      .filter(({ kind }) => kind !== 'hidden' && (notations || kind !== 'notation'))
      .filter(({ label }) => label === written || (label.toLowerCase() === lower && !isAcronym(label)))
    const inLanguage = narrowed(
      matches,
      ({ tag }) => language === '' || tag === '' || primary(tag) === primary(language),
    )
    return [...new Set(narrowed(inLanguage, ({ label }) => label === written).map(({ concept }) => concept))]
  }

  /** The one concept that a text certainly stands for. */
  match(text: string, wanted: Wanted = {}): Concept | undefined {
    const [concept, rival] = this.named(text, wanted)
    if (concept === undefined || rival !== undefined) return undefined
    return wanted.language && isFalseFriend(concept, text, primary(wanted.language)) ? undefined : concept
  }

  /** The files and schemes that a name means: a scheme's IRI, or a file's path or name, with or without extension. */
  scopeNamed(name: string): number[] {
    const wanted = name.toLowerCase()
    return this.schemes.flatMap((scheme, position) => {
      const file = scheme.replace(/^.*[/\\]/, '').toLowerCase()
      const isNamed = iriKey(scheme) === iriKey(name) || wanted === file || file.startsWith(`${wanted}.`)
      return isNamed ? position : []
    })
  }

  private at(position: number): Concept {
    const [id, labels, broader, schemes] = unpack(this.packed, position)
    return { position, iri: id.startsWith('_:') ? undefined : id, labels, broader, schemes }
  }
}

const byIri = ({ iri: one = '' }: Concept, { iri: other = '' }: Concept): number => (one < other ? -1 : +(one > other))

/** Those that pass, unless none does. */
function narrowed<Item>(items: Item[], passes: (item: Item) => boolean): Item[] {
  const passing = items.filter(passes)
  return passing.length > 0 ? passing : items
}

/** Whether the text is the concept's label only in another language, as the Spanish `red` is, and it has one in this. */
function isFalseFriend({ labels }: Concept, text: string, language: string): boolean {
  const tags = labels.filter((label) => looseKey(label[1]) === looseKey(text)).map((label) => primary(label[2]))
  if (tags.length === 0 || tags.includes('') || tags.includes(language)) return false
  return labels.some((label) => primary(label[2]) === language)
}
