import { detach } from '../support/detach.js'
import { type Language, translate } from '../support/message.js'
import { mentionsOf } from '../transforms/link/entities.js'
import type { Vocabularies } from '../transforms/link/vocabularies.js'
import { WHY } from '../vocabulary/thesaurus/messages.js'
import { type Concept, isIn, languageOfLabel, preferredLabel, type Wanted } from '../vocabulary/thesaurus/thesaurus.js'
import { nearConcepts } from './near-labels.js'
import { type Drafter, fieldFor, type Question, type Seen } from './question.js'

const LONGEST = 200
const MOST_CHOICES = 8

/** A text that `--link` would leave, in one property. */
interface Unlinked {
  readonly property: string
  readonly text: string
  readonly wanted: Wanted
  readonly example: string
  records: number
  last: number
}

/** Drafts a row for each value that resembles a concept of `--vocabulary`, or is the label of several. */
export class Links implements Drafter {
  private readonly unlinked = new Map<string, Unlinked>()
  private records = 0

  constructor(
    private readonly vocabularies: Vocabularies,
    private readonly language: Language,
  ) {}

  see(seen: Seen): void {
    const { vocabularies, unlinked } = this
    const record = ++this.records
    for (const { statement, text, authorities, wanted } of mentionsOf(seen.record, seen.hierarchy, vocabularies)) {
      if (wanted === undefined || authorities.length > 0 || text.value.length > LONGEST) continue
      if (vocabularies.thesaurus.match(text.value, wanted) !== undefined) continue
      const property = statement.predicate.value
      const key = `${property} ${text.value}`
      let one = unlinked.get(key)
      if (one === undefined) {
        one = { property, text: detach(text.value), wanted, example: seen.example, records: 0, last: 0 }
        unlinked.set(detach(key), one)
      }
      if (one.last !== record) one.records++
      one.last = record
    }
  }

  questions(): Question[] {
    const { thesaurus } = this.vocabularies
    const all = [...this.unlinked.values()]
    const near = nearConcepts(new Set(all.map(({ text }) => text)), thesaurus)
    return all.flatMap(({ property, text, wanted, records, example }) => {
      const named = thesaurus.named(text, wanted)
      // The closest kind of match that there is.
      const concepts = [named, thesaurus.alike(text), near.get(text) ?? []]
        .map((some) => some.filter((concept) => concept.iri !== undefined && isIn(concept, wanted.scope)))
        .find((some) => some.length > 0)
        ?.slice(0, MOST_CHOICES)
      if (concepts === undefined) return []
      const isAmbiguous = named.length > 1
      const described = concepts.map((concept) => this.describe(concept, text, wanted)).join('; ')
      return {
        kind: 'link',
        field: fieldFor(property),
        value: text,
        severity: 'info',
        records,
        proposal: concepts.length === 1 && !isAmbiguous ? concepts[0]!.iri : undefined,
        choices: concepts.map(({ iri }) => iri!),
        why: translate(WHY[isAmbiguous ? 'ambiguous' : 'near'], this.language, { concepts: described }),
        example,
      }
    })
  }

  /** Its label, what it is under, which tells namesakes apart, and its IRI. */
  private describe(concept: Concept, text: string, wanted: Wanted): string {
    const language = languageOfLabel(concept, text) ?? (wanted.language || this.language)
    const parent = this.vocabularies.thesaurus
      .ancestors(concept)
      .find(({ position }) => concept.broader.includes(position))
    const [own, above] = [concept, parent].map((one) => one && preferredLabel(one, language)?.[1])
    return `"${own}"${above === undefined ? '' : ` (${above})`} <${concept.iri}>`
  }
}
